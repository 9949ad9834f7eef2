package dev.wolfpack.messaging.mapping;

import static dev.wolfpack.messaging.mapping.Values.each;
import static dev.wolfpack.messaging.mapping.Values.instant;

import dev.wolfpack.avro.stored.OrderTombstone;
import dev.wolfpack.avro.stored.ShopCheckpoint;
import dev.wolfpack.engine.shop.Checkpoint;
import dev.wolfpack.engine.shop.JournalEntry;

/** A shop's whole state, as the solver stores it. */
public final class CheckpointMapping {
    private CheckpointMapping() {}

    public static ShopCheckpoint toAvro(Checkpoint checkpoint) {
        String shopId = checkpoint.snapshot().shopId();
        return new ShopCheckpoint(
                SnapshotMapping.toAvro(checkpoint.snapshot()),
                instant(checkpoint.configuredAt()),
                instant(checkpoint.eventTime()),
                checkpoint.seenEvents(),
                each(checkpoint.tombstones(), over -> new OrderTombstone(over.order(), instant(over.statedAt()))),
                each(checkpoint.waiting(), entry -> JournalMapping.toAvro(shopId, entry, null)));
    }

    public static Checkpoint fromAvro(ShopCheckpoint checkpoint) {
        return new Checkpoint(
                SnapshotMapping.fromAvro(checkpoint.getSnapshot()),
                checkpoint.getConfiguredAt().toEpochMilli(),
                checkpoint.getEventTime().toEpochMilli(),
                checkpoint.getSeenEvents(),
                each(
                        checkpoint.getTombstones(),
                        over -> new Checkpoint.Tombstone(
                                over.getOrder(), over.getStatedAt().toEpochMilli())),
                each(checkpoint.getWaiting(), entry -> (JournalEntry.EventReceived) JournalMapping.fromAvro(entry)));
    }
}
