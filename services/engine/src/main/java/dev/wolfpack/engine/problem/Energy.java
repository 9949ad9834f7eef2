package dev.wolfpack.engine.problem;

/** The paper's three parts of energy (equations 1 to 4), in kWh. Setups count as processing. */
public record Energy(double processing, double standby, double transport) {
    public static final Energy NONE = new Energy(0, 0, 0);
    public static final long HOUR = 3_600_000;

    public static double kwh(double kw, long millis) {
        return kw * ((double) millis / HOUR);
    }

    public double total() {
        return processing + standby + transport;
    }
}
