package dev.wolfpack.engine.problem;

/** How much one operation's departure from the released plan counts. */
public final class Disruption {
    /** Another machine is a whole move. */
    public static final double OTHER_MACHINE = 1;

    private Disruption() {}

    /** Another start is part of a move: half when it shifts by its own work content, and never a whole one. */
    public static double ofShift(long shift, long work) {
        return shift == 0 ? 0 : (double) Math.abs(shift) / (Math.abs(shift) + work);
    }
}
