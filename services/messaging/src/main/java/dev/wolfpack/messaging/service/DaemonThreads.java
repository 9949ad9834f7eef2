package dev.wolfpack.messaging.service;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;

/** Numbered threads that never keep the JVM alive. */
public final class DaemonThreads implements ThreadFactory {
    private final String job;
    private final AtomicInteger count = new AtomicInteger();

    public DaemonThreads(String job) {
        this.job = job;
    }

    @Override
    public Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "wolfpack-" + job + "-" + count.incrementAndGet());
        thread.setDaemon(true);
        return thread;
    }
}
