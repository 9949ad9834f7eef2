package dev.wolfpack.decision;

import dev.wolfpack.avro.Front;
import dev.wolfpack.avro.PrioritiesEvent;
import dev.wolfpack.avro.Schedule;
import dev.wolfpack.avro.Snapshot;
import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.planning.Decision;
import dev.wolfpack.messaging.intake.Outbox;
import dev.wolfpack.messaging.mapping.FrontMapping;
import dev.wolfpack.messaging.mapping.InvalidValueException;
import dev.wolfpack.messaging.mapping.PrioritiesMapping;
import dev.wolfpack.messaging.mapping.ScheduleMapping;
import dev.wolfpack.messaging.mapping.SnapshotMapping;
import dev.wolfpack.messaging.store.AvroStore;
import dev.wolfpack.messaging.topics.Topic;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One shop at one moment. All that it knows is in the store, so an aborted transaction leaves nothing behind. */
final class Shop {
    private static final Logger LOG = LoggerFactory.getLogger(Shop.class);
    private static final String SNAPSHOT = "snapshot/";
    private static final String FRONT = "front/";
    /** The newest front that came before its snapshot. */
    private static final String EARLY_FRONT = "early-front/";

    private static final String SCHEDULE = "schedule/";

    private final String shopId;
    private final AvroStore store;
    private final Outbox outbox;
    private final StoredPriorities priorities;
    private final long now;

    Shop(String shopId, AvroStore store, Outbox outbox, long now) {
        this.shopId = shopId;
        this.store = store;
        this.outbox = outbox;
        this.priorities = new StoredPriorities(store, shopId);
        this.now = now;
    }

    void accept(Snapshot snapshot) {
        if (latestSnapshot()
                .filter(known -> known.getVersion() >= snapshot.getVersion())
                .isPresent()) {
            LOG.warn("Ignoring snapshot {}, which is not its shop's newest.", snapshot.getVersion());
            return;
        }
        store.put(SNAPSHOT + shopId, snapshot);
        front(EARLY_FRONT)
                .filter(early -> early.getSnapshotVersion() <= snapshot.getVersion())
                .ifPresent(early -> {
                    store.delete(EARLY_FRONT + shopId);
                    decide(snapshot, early);
                });
    }

    void accept(Front front) {
        if (front(EARLY_FRONT)
                .or(() -> front(FRONT))
                .filter(known -> !isNewer(front, known))
                .isPresent()) {
            LOG.warn("Ignoring a front of snapshot {}, which is not its shop's newest.", front.getSnapshotVersion());
            return;
        }
        latestSnapshot()
                .filter(snapshot -> snapshot.getVersion() >= front.getSnapshotVersion())
                .ifPresentOrElse(snapshot -> decide(snapshot, front), () -> store.put(EARLY_FRONT + shopId, front));
    }

    /** @throws InvalidValueException if the priorities are refused; the earlier ones then stay */
    void accept(PrioritiesEvent event) {
        if (priorities.hasSeen(event)) {
            return;
        }
        Priorities wanted = PrioritiesMapping.fromAvro(event);
        var front = front(FRONT).map(FrontMapping::fromAvro);
        if (wanted.choice() != null) {
            var current = front.orElseThrow(() -> new InvalidValueException("Shop '" + shopId
                    + "' has no front to choose from yet. Send weights or judgements, which are kept."));
            Decision.choiceFault(current, wanted).ifPresent(reason -> {
                throw new InvalidValueException(reason);
            });
        }
        priorities.replace(event, now);
        front.ifPresent(current -> outbox.guard(
                shopId,
                "The priorities are kept, but got no schedule.",
                () -> release(Decision.onPriorities(
                        SnapshotMapping.fromAvro(latestSnapshot().orElseThrow()),
                        current,
                        priorities.current(),
                        released(),
                        now,
                        event.getEventId(),
                        event.getOccurredAt().toEpochMilli()))));
    }

    private void decide(Snapshot snapshot, Front front) {
        store.put(FRONT + shopId, front);
        outbox.guard(
                shopId,
                "Front " + front.getFrontId() + " got no schedule.",
                () -> release(Decision.onFront(
                        SnapshotMapping.fromAvro(snapshot),
                        FrontMapping.fromAvro(front),
                        priorities.current(),
                        released(),
                        now)));
    }

    private void release(dev.wolfpack.engine.planning.Schedule schedule) {
        Schedule published = ScheduleMapping.toAvro(schedule);
        outbox.send(Topic.SCHEDULES, shopId, published);
        store.put(SCHEDULE + shopId, published);
    }

    private dev.wolfpack.engine.planning.@Nullable Schedule released() {
        return store.get(SCHEDULE + shopId, Schedule.class)
                .map(ScheduleMapping::fromAvro)
                .orElse(null);
    }

    private Optional<Snapshot> latestSnapshot() {
        return store.get(SNAPSHOT + shopId, Snapshot.class);
    }

    private Optional<Front> front(String kind) {
        return store.get(kind + shopId, Front.class);
    }

    private static boolean isNewer(Front front, Front than) {
        return front.getSnapshotVersion() == than.getSnapshotVersion()
                ? front.getStage().compareTo(than.getStage()) > 0
                : front.getSnapshotVersion() > than.getSnapshotVersion();
    }
}
