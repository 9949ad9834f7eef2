package dev.wolfpack.engine.flat;

/** Minimum and maximum without branches: in a schedule either side wins by turns, which no processor predicts. */
public final class Times {
    private Times() {}

    public static long max(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }

    public static long min(long a, long b) {
        long difference = a - b;
        return b + (difference & (difference >> 63));
    }
}
