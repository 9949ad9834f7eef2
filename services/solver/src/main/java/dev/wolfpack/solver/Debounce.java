package dev.wolfpack.solver;

/** Says when a burst of changes is over, or has gone on for too long. Times are the wall clock's. */
final class Debounce {
    private final long quiet;
    private final long maxDelay;
    private boolean pending;
    private long first;
    private long last;

    Debounce(SolverSettings settings) {
        quiet = settings.debounce().toMillis();
        maxDelay = settings.maxDelay().toMillis();
    }

    void changed(long now) {
        first = pending ? first : now;
        last = now;
        pending = true;
    }

    boolean isPending() {
        return pending;
    }

    /** A clock that was set back does not prolong the wait. */
    boolean isDue(long now) {
        return pending && (now - last >= quiet || now - first >= maxDelay || now < first);
    }

    void clear() {
        pending = false;
    }
}
