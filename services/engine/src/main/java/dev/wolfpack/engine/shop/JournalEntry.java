package dev.wolfpack.engine.shop;

import dev.wolfpack.engine.shop.event.ShopEvent;

/** One entry of a shop's journal. Wall time is part of the entry, so that folding a journal is pure. */
public sealed interface JournalEntry {
    /** The wall time of intake. */
    long receivedAt();

    record EventReceived(long receivedAt, ShopEvent event) implements JournalEntry {}

    record PlanReleased(long receivedAt, ReleasedPlan plan) implements JournalEntry {}

    record Tick(long receivedAt) implements JournalEntry {}
}
