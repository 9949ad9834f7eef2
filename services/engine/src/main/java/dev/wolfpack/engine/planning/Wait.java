package dev.wolfpack.engine.planning;

import org.jspecify.annotations.Nullable;

/** What a late order waited for, on which machine and for how long, with a sentence for people. */
public record Wait(Kind kind, @Nullable String machine, long millis, String text) {
    public enum Kind {
        /** The machine was busy with other orders. */
        QUEUE,
        /** A breakdown or maintenance. */
        DOWNTIME,
        /** Off shift or a holiday. */
        CLOSED_HOURS,
        /** Its work alone takes longer than its dates allow; the milliseconds are the shortfall. */
        IMPOSSIBLE_DUE_DATE,
        /** The machine was free: a pin, a hold, a late start, or a plan that waits to save energy. */
        NOT_STARTED,
        /** Its work or transport took longer than the quickest routing allows. */
        SLOW_WORK
    }
}
