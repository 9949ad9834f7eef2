package dev.wolfpack.engine.planning;

import org.jspecify.annotations.Nullable;

/**
 * How an order fares in a schedule.
 *
 * @param end absent if it is cancelled, or if some of it cannot be scheduled
 * @param lateBy unweighted milliseconds past its due date; 0 if it is on time or has no end
 * @param mainWait what it waited for most, if it is late
 */
public record OrderOutlook(
        String order,
        @Nullable String product,
        Status status,
        @Nullable Long release,
        @Nullable Long due,
        double weight,
        @Nullable Long end,
        long lateBy,
        @Nullable Wait mainWait) {

    public enum Status {
        SCHEDULED,
        BLOCKED,
        HELD,
        DONE,
        CANCELLED
    }
}
