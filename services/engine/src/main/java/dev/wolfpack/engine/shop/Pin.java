package dev.wolfpack.engine.shop;

import org.jspecify.annotations.Nullable;

/** The newest statement about a step's pin. The machine is absent once it is unpinned. */
public record Pin(
        int step, @Nullable String machine, @Nullable Long start, long statedAt) {}
