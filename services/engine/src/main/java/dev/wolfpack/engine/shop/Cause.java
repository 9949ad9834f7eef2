package dev.wolfpack.engine.shop;

import org.jspecify.annotations.Nullable;

/**
 * An event that called for a new schedule.
 *
 * @param version the snapshot version that it brought about
 * @param type the name of its body, such as "MachineDown"
 * @param subject the order, machine or maintenance that it names, if any
 */
public record Cause(
        long version,
        String eventId,
        long occurredAt,
        String type,
        @Nullable String subject) {}
