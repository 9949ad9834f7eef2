package dev.wolfpack.engine.problem;

/**
 * How good a plan is.
 *
 * @param makespan milliseconds from the problem's present to the last end
 * @param tardiness weighted milliseconds past due dates
 * @param disruption the operations moved, each counted as {@link Disruption} says
 * @param moved how many operations of the released plan have another machine or start
 * @param pinSlip the milliseconds by which pinned operations start late, in sum; it outranks every objective
 */
public record Score(long makespan, Energy energy, double tardiness, double disruption, int moved, long pinSlip) {

    /** Hours, kWh, weighted hours or operations. */
    public double value(Criterion criterion) {
        return switch (criterion) {
            case MAKESPAN -> (double) makespan / Energy.HOUR;
            case ENERGY -> energy.total();
            case TARDINESS -> tardiness / Energy.HOUR;
            case DISRUPTION -> disruption;
        };
    }
}
