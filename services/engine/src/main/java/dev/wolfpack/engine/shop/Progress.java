package dev.wolfpack.engine.shop;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An operation that has begun.
 *
 * @param work its work content when it began
 * @param end absent while it runs
 * @param startReported whether the plant reported the start; otherwise it was assumed or inferred
 * @param endReported whether the plant reported the end
 */
public record Progress(
        int step,
        String machine,
        long setupStart,
        long start,
        long work,
        @Nullable Long end,
        boolean startReported,
        boolean endReported) {

    /** The order in which an order's steps were done. A change of routing can make it differ from their numbers. */
    static final Comparator<Progress> BY_TIME =
            Comparator.comparingLong(Progress::start).thenComparingInt(Progress::step);

    /** Whether it rests on the plan alone, so that a fact may overrule it. */
    public boolean assumed() {
        return !startReported && !endReported;
    }

    Progress ended(@Nullable Long newEnd, boolean reported) {
        return new Progress(step, machine, setupStart, start, work, newEnd, startReported, reported);
    }
}
