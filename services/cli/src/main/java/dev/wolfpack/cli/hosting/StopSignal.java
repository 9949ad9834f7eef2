package dev.wolfpack.cli.hosting;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C or SIGTERM into a request that the command's own thread acts on. The JVM stays until this is closed,
 * so open it first: everything opened after it is then closed in order.
 */
public final class StopSignal implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(60);

    private final CountDownLatch requested = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit, "wolfpack-stop");

    public StopSignal() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public boolean requested() {
        return requested.getCount() == 0;
    }

    /** Whether a stop was requested within this time. */
    public boolean await(Duration time) {
        return await(requested, time);
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void holdExit() {
        requested.countDown();
        await(closed, GRACE);
    }

    private static boolean await(CountDownLatch latch, Duration time) {
        try {
            return latch.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return true;
        }
    }
}
