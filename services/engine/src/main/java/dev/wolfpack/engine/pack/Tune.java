package dev.wolfpack.engine.pack;

final class Tune {
    private Tune() {}

    static double p(String name, double otherwise) {
        return Double.parseDouble(System.getProperty(name, "" + otherwise));
    }
}
