package dev.wolfpack.engine.shop.event;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement about one order. */
public sealed interface OrderEvent extends EventBody {
    String order();

    /**
     * Places an order, or replaces all of an earlier statement of it.
     *
     * @param product the family that setups go by
     * @param release its earliest start; at once if absent
     * @param weight what an hour of its tardiness counts
     * @param steps done in rising order of their numbers
     */
    record OrderPlaced(
            String order,
            @Nullable String product,
            @Nullable Long release,
            @Nullable Long due,
            double weight,
            List<Step> steps)
            implements OrderEvent {

        public OrderPlaced {
            steps = steps.stream().sorted(Comparator.comparingInt(Step::number)).toList();
        }

        public @Nullable Step step(int number) {
            for (Step step : steps) {
                if (step.number() == number) {
                    return step;
                }
            }
            return null;
        }
    }

    /** Drops the steps that have not begun. */
    record OrderCancelled(String order) implements OrderEvent {}

    /** Keeps the steps that have not begun out of the plan until the order is resumed. */
    record OrderHeld(String order, @Nullable String reason) implements OrderEvent {}

    record OrderResumed(String order) implements OrderEvent {}

    record OperationStarted(String order, int step, String machine) implements OrderEvent {}

    /** Without a machine, it is where the operation was started or planned. */
    record OperationCompleted(
            String order, int step, @Nullable String machine) implements OrderEvent {}

    /** Holds an operation to a machine and, if given, to a start. */
    record OperationPinned(
            String order,
            int step,
            String machine,
            @Nullable Long start) implements OrderEvent {}

    record OperationUnpinned(String order, int step) implements OrderEvent {}
}
