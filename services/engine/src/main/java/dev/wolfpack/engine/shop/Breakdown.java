package dev.wolfpack.engine.shop;

import org.jspecify.annotations.Nullable;

/**
 * A time in which a machine is down.
 *
 * @param until absent while no repair is expected
 * @param repaired whether {@code until} is a fact rather than an expectation
 */
public record Breakdown(
        long from,
        @Nullable Long until,
        boolean repaired,
        @Nullable String reason) {}
