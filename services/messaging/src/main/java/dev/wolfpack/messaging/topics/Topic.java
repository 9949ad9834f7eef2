package dev.wolfpack.messaging.topics;

import dev.wolfpack.avro.Front;
import dev.wolfpack.avro.JournalEntry;
import dev.wolfpack.avro.MachineEvent;
import dev.wolfpack.avro.OrderEvent;
import dev.wolfpack.avro.PrioritiesEvent;
import dev.wolfpack.avro.Rejection;
import dev.wolfpack.avro.Schedule;
import dev.wolfpack.avro.Snapshot;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;

/** One of Wolfpack's topics, bound to the class of its values. Keys are UTF-8 strings. */
public final class Topic<V extends SpecificRecord> {
    public static final Topic<OrderEvent> ORDERS = new Topic<>("orders", OrderEvent.class, Role.INPUT);
    public static final Topic<MachineEvent> MACHINES = new Topic<>("machines", MachineEvent.class, Role.INPUT);
    public static final Topic<PrioritiesEvent> PRIORITIES =
            new Topic<>("priorities", PrioritiesEvent.class, Role.INPUT);
    public static final Topic<JournalEntry> JOURNAL = new Topic<>("journal", JournalEntry.class, Role.HISTORY);
    public static final Topic<Snapshot> SNAPSHOTS = new Topic<>("snapshots", Snapshot.class, Role.LATEST);
    public static final Topic<Front> FRONTS = new Topic<>("fronts", Front.class, Role.LATEST);
    public static final Topic<Schedule> SCHEDULES = new Topic<>("schedules", Schedule.class, Role.LATEST);
    public static final Topic<Rejection> REJECTED = new Topic<>("rejected", Rejection.class, Role.REPORT);

    public static final List<Topic<?>> ALL =
            List.of(ORDERS, MACHINES, PRIORITIES, JOURNAL, SNAPSHOTS, FRONTS, SCHEDULES, REJECTED);

    enum Role {
        /** Written by the plant, under any key. */
        INPUT,
        /** Every entry of each shop, in order. */
        HISTORY,
        /** Compacted to each shop's latest value. */
        LATEST,
        /** For people, about records that may name no shop. */
        REPORT
    }

    private final String shortName;
    private final Class<V> valueClass;
    private final Role role;

    private Topic(String shortName, Class<V> valueClass, Role role) {
        this.shortName = shortName;
        this.valueClass = valueClass;
        this.role = role;
    }

    /** The name without its prefix. */
    public String shortName() {
        return shortName;
    }

    public Class<V> valueClass() {
        return valueClass;
    }

    /** Whether every key is the shop's id. Such topics are joined by partition, so their counts must agree. */
    public boolean keyedByShop() {
        return role == Role.HISTORY || role == Role.LATEST;
    }

    Role role() {
        return role;
    }

    @Override
    public String toString() {
        return shortName;
    }
}
