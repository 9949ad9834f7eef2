package dev.wolfpack.engine.problem;

/**
 * What begun work adds to every plan's score.
 *
 * @param end when the last of it ends; anything up to the problem's present means that there is none
 * @param tardiness weighted milliseconds, of orders that have nothing left to place
 */
public record Committed(long end, Energy energy, double tardiness) {
    public static final Committed NONE = new Committed(0, Energy.NONE, 0);
}
