package dev.wolfpack.engine.shop;

import dev.wolfpack.engine.shop.event.ShopSettings;
import java.time.Duration;

/**
 * The two readings of an event's time.
 *
 * @param statedAt orders it among the statements about the same thing
 * @param time when it counts as having happened: never after the shop's present
 */
record Moment(long statedAt, long time) {
    private static final long SKEW = Duration.ofMinutes(10).toMillis();

    /** A sender whose clock is far ahead must not outrank all that is said until that time comes. */
    static Moment of(JournalEntry.EventReceived entry, ShopSettings.Clock clock) {
        long occurredAt = entry.event().occurredAt();
        if (clock == ShopSettings.Clock.EVENTS) {
            return new Moment(occurredAt, occurredAt);
        }
        long receivedAt = entry.receivedAt();
        return new Moment(occurredAt <= receivedAt + SKEW ? occurredAt : receivedAt, Math.min(occurredAt, receivedAt));
    }
}
