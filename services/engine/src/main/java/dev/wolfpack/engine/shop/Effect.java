package dev.wolfpack.engine.shop;

/** What folding one entry did. */
public sealed interface Effect {
    /** The version rose: the shop is owed a new snapshot. */
    record Changed() implements Effect {}

    /** No new snapshot is needed: a duplicate, an older or equal statement, a released plan, an idle tick. */
    record Unchanged() implements Effect {}

    /** The event is invalid, and the state is untouched. */
    record Refused(String reason) implements Effect {}
}
