package dev.wolfpack.engine.optimizer;

import java.time.Duration;

/** How long a search may run: until either limit is reached. */
public record Budget(long nanos, long evaluations) {
    public static final long UNLIMITED = Long.MAX_VALUE;

    public static Budget ofTime(Duration time) {
        return new Budget(time.toNanos(), UNLIMITED);
    }

    public static Budget ofEvaluations(long evaluations) {
        return new Budget(UNLIMITED, evaluations);
    }
}
