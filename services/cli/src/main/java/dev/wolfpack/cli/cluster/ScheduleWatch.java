package dev.wolfpack.cli.cluster;

import dev.wolfpack.avro.Rejection;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.cluster.Delivery;
import dev.wolfpack.messaging.cluster.TopicReader;
import dev.wolfpack.messaging.mapping.ScheduleMapping;
import dev.wolfpack.messaging.topics.Topic;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows one shop's schedules, to learn what came of events. Open it before sending them. */
public final class ScheduleWatch implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(50);

    private final String shopId;
    private final TopicReader<dev.wolfpack.avro.Schedule> schedules;
    private final TopicReader<Rejection> rejections;
    private final Deque<Schedule> unseen = new ArrayDeque<>();
    private final Map<String, String> refusals = new HashMap<>();
    private @Nullable Schedule current;

    public ScheduleWatch(Cluster cluster, String shopId) {
        this.shopId = shopId;
        this.schedules = TopicReader.fromBeginning(cluster, Topic.SCHEDULES);
        try {
            this.current =
                    schedules.latest(shopId).map(ScheduleMapping::fromAvro).orElse(null);
            this.rejections = TopicReader.fromNow(cluster, Topic.REJECTED);
        } catch (RuntimeException failure) {
            schedules.close();
            throw failure;
        }
    }

    public static boolean answers(Schedule schedule, String eventId) {
        return schedule.causes().stream().anyMatch(cause -> cause.eventId().equals(eventId));
    }

    /** The last schedule that was looked at, or the shop's latest when the watch was opened. */
    public Optional<Schedule> current() {
        return Optional.ofNullable(current);
    }

    /** Why the event was rejected, if that has been seen. */
    public Optional<String> refusalOf(String eventId) {
        return Optional.ofNullable(refusals.get(eventId));
    }

    /** The next schedule that passes the test, unless the time runs out or there is reason to give up. */
    public Optional<Schedule> next(Predicate<Schedule> test, Duration patience, BooleanSupplier giveUp) {
        long start = System.nanoTime();
        while (true) {
            while (!unseen.isEmpty()) {
                Schedule schedule = unseen.remove();
                current = schedule;
                if (test.test(schedule)) {
                    return Optional.of(schedule);
                }
            }
            if (giveUp.getAsBoolean() || System.nanoTime() - start > patience.toNanos()) {
                return Optional.empty();
            }
            poll();
        }
    }

    private void poll() {
        for (var delivery : schedules.poll(POLL)) {
            if (shopId.equals(delivery.key())) {
                unseen.add(ScheduleMapping.fromAvro(delivery.value()));
            }
        }
        for (Delivery<Rejection> delivery : rejections.poll(Duration.ZERO)) {
            Rejection rejection = delivery.value();
            if (shopId.equals(rejection.getShopId()) && rejection.getEventId() != null) {
                refusals.put(rejection.getEventId(), rejection.getReason());
            }
        }
    }

    @Override
    public void close() {
        try (schedules) {
            rejections.close();
        }
    }
}
