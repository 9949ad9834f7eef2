package dev.wolfpack.engine.pack;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs the wolves' legs on any number of threads with one outcome. Legs report in the order in which they were planned,
 * and a wolf's next leg is planned right after its last one reports. So what a leg knows never depends on timing.
 */
final class Relay {
    interface Leg {
        /** Runs beside other legs. False if it was interrupted; it and all later legs then never report. */
        boolean run();

        /** Runs alone, and returns the same wolf's next leg if there is one. */
        @Nullable
        Leg report();
    }

    private final Deque<Leg> unreported = new ArrayDeque<>();
    private final Deque<Leg> waiting = new ArrayDeque<>();
    private final List<Leg> finished = new ArrayList<>();
    private boolean stopped;
    private @Nullable Throwable failure;

    private Relay() {}

    /** The calling thread is one of the threads. */
    static void run(int wolves, int threads, IntFunction<@Nullable Leg> firstLeg) {
        Relay relay = new Relay();
        for (int wolf = 0; wolf < wolves; wolf++) {
            relay.add(firstLeg.apply(wolf));
        }
        List<Thread> helpers = new ArrayList<>();
        for (int index = 1; index < Math.min(threads, wolves); index++) {
            Thread helper = new Thread(relay::work, "wolfpack-search-" + index);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        relay.work();
        helpers.forEach(relay::await);
        relay.rethrow();
    }

    private void work() {
        try {
            for (Leg leg = take(); leg != null; leg = take()) {
                if (leg.run()) {
                    finish(leg);
                } else {
                    stop(null);
                }
            }
        } catch (InterruptedException e) {
            stop(null);
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            stop(e);
        }
    }

    private synchronized @Nullable Leg take() throws InterruptedException {
        while (!stopped && waiting.isEmpty() && !unreported.isEmpty()) {
            wait();
        }
        return stopped ? null : waiting.poll();
    }

    private synchronized void finish(Leg leg) {
        finished.add(leg);
        while (!stopped && finished.remove(unreported.peek())) {
            add(unreported.remove().report());
        }
        notifyAll();
    }

    private synchronized void add(@Nullable Leg leg) {
        if (leg != null) {
            unreported.add(leg);
            waiting.add(leg);
        }
    }

    private synchronized void stop(@Nullable Throwable cause) {
        stopped = true;
        failure = failure == null ? cause : failure;
        notifyAll();
    }

    private void await(Thread helper) {
        try {
            helper.join();
        } catch (InterruptedException e) {
            stop(null);
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void rethrow() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
