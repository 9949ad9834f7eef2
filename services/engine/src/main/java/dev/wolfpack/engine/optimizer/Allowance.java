package dev.wolfpack.engine.optimizer;

import java.util.concurrent.CancellationException;

/** A budget being spent. The engine's only clock: it decides when a search stops, never what it does. */
public final class Allowance {
    private final Budget budget;
    private final Monitor monitor;
    private final long startedAt = System.nanoTime();

    public Allowance(Budget budget, Monitor monitor) {
        this.budget = budget;
        this.monitor = monitor;
    }

    /** The most evaluations to make, or {@link Budget#UNLIMITED}. */
    public long evaluations() {
        return budget.evaluations();
    }

    /** Whether the time is up or the search is cancelled. */
    public boolean interrupted() {
        return interruptedWithin(0);
    }

    /** As {@link #interrupted()}, keeping back some time for work that follows the search. */
    public boolean interruptedWithin(long nanos) {
        return monitor.cancelled() || System.nanoTime() - startedAt + nanos >= budget.nanos();
    }

    /** @throws CancellationException if nobody wants the result any more */
    public void stopIfCancelled() {
        if (monitor.cancelled()) {
            throw new CancellationException("The search was cancelled");
        }
    }

    public void report(long evaluations, int frontSize) {
        double ofTime = (double) (System.nanoTime() - startedAt) / budget.nanos();
        double ofEvaluations = (double) evaluations / Math.max(1, budget.evaluations());
        monitor.progress(Math.min(1, Math.max(ofTime, ofEvaluations)), evaluations, frontSize);
    }
}
