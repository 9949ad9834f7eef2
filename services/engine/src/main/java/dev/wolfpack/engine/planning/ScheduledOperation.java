package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.shop.Placement;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a schedule.
 *
 * @param operation its step's name
 * @param setupStart equal to the start if it needs no setup
 * @param work the milliseconds of work between start and end; the rest is pauses
 * @param pinned whether a planner's pin, the frozen horizon or a begun setup holds it
 * @param moved whether the schedule before had it on another machine or at another start
 */
public record ScheduledOperation(
        String order,
        int step,
        @Nullable String operation,
        String machine,
        long setupStart,
        long start,
        long end,
        long work,
        Status status,
        boolean pinned,
        boolean moved) {

    public enum Status {
        PLANNED,
        RUNNING,
        /** Begun on a machine that is down with no repair in sight. Its end is unknown, and given as the present. */
        INTERRUPTED,
        DONE
    }

    public Placement placement() {
        return new Placement(order, step, machine, setupStart, start, end);
    }
}
