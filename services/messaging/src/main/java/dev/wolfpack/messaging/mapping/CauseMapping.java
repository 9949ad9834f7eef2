package dev.wolfpack.messaging.mapping;

import dev.wolfpack.avro.CausingEvent;
import dev.wolfpack.engine.shop.Cause;

/** The events that a snapshot or a schedule answers. */
final class CauseMapping {
    private CauseMapping() {}

    static CausingEvent toAvro(Cause cause) {
        return new CausingEvent(
                cause.version(), cause.eventId(), Values.instant(cause.occurredAt()), cause.type(), cause.subject());
    }

    static Cause fromAvro(CausingEvent cause) {
        return new Cause(
                cause.getSnapshotVersion(),
                cause.getEventId(),
                cause.getOccurredAt().toEpochMilli(),
                cause.getType(),
                cause.getSubject());
    }
}
