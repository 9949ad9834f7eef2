package dev.wolfpack.messaging.service;

import dev.wolfpack.messaging.cluster.ClusterException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.CloseOptions.GroupMembershipOperation;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;

/** Starts, watches and stops one Kafka Streams client. */
final class StreamsLife implements AutoCloseable {
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(20);

    private final String name;
    private final KafkaStreams streams;
    private final boolean staticMember;
    private final CountDownLatch settled = new CountDownLatch(1);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile @Nullable Throwable death;

    StreamsLife(String name, KafkaStreams streams, boolean staticMember) {
        this.name = name;
        this.streams = streams;
        this.staticMember = staticMember;
    }

    void start() {
        streams.setUncaughtExceptionHandler(this::respondTo);
        streams.setStateListener((state, before) -> {
            if (state.hasCompletedShutdown()) {
                stopped.countDown();
            }
            if (state == KafkaStreams.State.RUNNING || state.hasCompletedShutdown()) {
                settled.countDown();
            }
        });
        streams.start();
    }

    KafkaStreams.State state() {
        return streams.state();
    }

    boolean isLive() {
        return !state().hasStartedOrFinishedShuttingDown();
    }

    boolean isReady() {
        return state() == KafkaStreams.State.RUNNING;
    }

    void awaitRunning(Duration timeout) throws InterruptedException {
        if (!settled.await(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
            throw new ClusterException("The %s service is still %s after %d s. Check that the broker is healthy."
                    .formatted(name, state(), timeout.toSeconds()));
        }
        if (stopped.getCount() == 0) {
            awaitStop();
            throw new ClusterException("The " + name + " service was closed.");
        }
    }

    void awaitStop() throws InterruptedException {
        stopped.await();
        Throwable failure = death;
        if (failure != null) {
            throw new ClusterException("The " + name + " service stopped: " + rootOf(failure), failure);
        }
    }

    /** A static member keeps its place for its restart. Any other leaves, so that its shops move on at once. */
    @Override
    public void close() {
        var membership = staticMember ? GroupMembershipOperation.REMAIN_IN_GROUP : GroupMembershipOperation.LEAVE_GROUP;
        streams.close(CloseOptions.groupMembershipOperation(membership).withTimeout(CLOSE_TIMEOUT));
        stopped.countDown();
        settled.countDown();
    }

    /** A broker outage is outlasted. Anything else would only recur, so the service stops where it can be seen. */
    private StreamThreadExceptionResponse respondTo(Throwable failure) {
        if (rootOf(failure) instanceof RetriableException) {
            return StreamThreadExceptionResponse.REPLACE_THREAD;
        }
        death = failure;
        return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }

    private static Throwable rootOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootOf(cause);
    }
}
