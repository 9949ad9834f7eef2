package dev.wolfpack.engine.choice;

import dev.wolfpack.engine.problem.Criterion;

/** A ceiling on one criterion. Amounts are hours, kWh, weighted hours or operations. */
public record Limit(Criterion criterion, Kind kind, double value) {
    public enum Kind {
        PERCENT_OVER_BEST,
        AMOUNT_OVER_BEST,
        AT_MOST
    }

    /** The highest value allowed on a front whose best is given. */
    public double ceiling(double best) {
        return switch (kind) {
            case PERCENT_OVER_BEST -> best * (1 + value / 100);
            case AMOUNT_OVER_BEST -> best + value;
            case AT_MOST -> value;
        };
    }
}
