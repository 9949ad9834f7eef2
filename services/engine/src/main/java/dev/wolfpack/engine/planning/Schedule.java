package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.problem.Score;
import dev.wolfpack.engine.shop.Cause;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.ReleasedPlan;
import java.util.List;

/**
 * A released plan that can be read without any other record.
 *
 * @param sequence counts the shop's schedules from 1
 * @param present the shop's present when it was released
 * @param planFrom the makespan and energy count from here; what starts earlier was already promised
 * @param score its disruption and {@code moved} compare it with the schedule before it
 * @param operations done, running and planned, by order and step
 * @param causes the events that it answers; none if only time has passed
 */
public record Schedule(
        String shopId,
        long sequence,
        long snapshotVersion,
        String frontId,
        long present,
        long planFrom,
        Score score,
        List<ScheduledOperation> operations,
        List<OrderOutlook> orders,
        List<Unscheduled> unscheduled,
        List<BrokenPin> brokenPins,
        List<Cause> causes,
        Reasons reasons) {

    public Schedule {
        operations = List.copyOf(operations);
        orders = List.copyOf(orders);
        unscheduled = List.copyOf(unscheduled);
        brokenPins = List.copyOf(brokenPins);
        causes = List.copyOf(causes);
    }

    /** What goes back into the journal. */
    public ReleasedPlan releasedPlan() {
        List<Placement> placements = operations.stream()
                .filter(operation -> operation.status() == ScheduledOperation.Status.PLANNED)
                .map(ScheduledOperation::placement)
                .toList();
        return new ReleasedPlan(snapshotVersion, sequence, present, placements);
    }
}
