package dev.wolfpack.messaging.mapping;

import dev.wolfpack.avro.Origin;
import dev.wolfpack.avro.PackedPlan;
import dev.wolfpack.avro.PlanReleased;
import dev.wolfpack.avro.Tick;
import dev.wolfpack.engine.shop.JournalEntry;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Journal entries. */
public final class JournalMapping {
    private JournalMapping() {}

    public static dev.wolfpack.avro.JournalEntry toAvro(String shopId, JournalEntry entry, @Nullable Origin origin) {
        return new dev.wolfpack.avro.JournalEntry(shopId, Values.instant(entry.receivedAt()), origin, body(entry));
    }

    /**
     * The entry as the fold takes it.
     *
     * @throws InvalidValueException if the entry is of a kind that only a newer version knows
     */
    public static JournalEntry fromAvro(dev.wolfpack.avro.JournalEntry entry) {
        long receivedAt = entry.getReceivedAt().toEpochMilli();
        Object body = entry.getBody();
        if (body instanceof dev.wolfpack.avro.OrderEvent event) {
            return new JournalEntry.EventReceived(receivedAt, EventMapping.fromAvro(event));
        } else if (body instanceof dev.wolfpack.avro.MachineEvent event) {
            return new JournalEntry.EventReceived(receivedAt, EventMapping.fromAvro(event));
        } else if (body instanceof PlanReleased released) {
            Unpacker names = new Unpacker(released.getOrderNames(), released.getMachineNames());
            return new JournalEntry.PlanReleased(receivedAt, names.plan(released.getPlan()));
        } else if (body instanceof Tick) {
            return new JournalEntry.Tick(receivedAt);
        }
        throw new InvalidValueException(
                "The journal entry is of a kind that this version does not know. Upgrade the solver.");
    }

    private static SpecificRecord body(JournalEntry entry) {
        if (entry instanceof JournalEntry.EventReceived received) {
            return EventMapping.toAvro(received.event());
        } else if (entry instanceof JournalEntry.PlanReleased released) {
            Packer names = new Packer();
            PackedPlan plan = names.plan(released.plan());
            return new PlanReleased(names.orders.names(), names.machines.names(), plan, null);
        }
        return new Tick();
    }
}
