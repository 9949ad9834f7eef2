package dev.wolfpack.engine.planning;

import org.jspecify.annotations.Nullable;

/** A pin that the schedule cannot keep, with the pinned machine and start and a sentence on what happens instead. */
public record BrokenPin(
        String order, int step, String machine, @Nullable Long start, String text) {}
