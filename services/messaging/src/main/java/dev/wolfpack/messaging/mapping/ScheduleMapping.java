package dev.wolfpack.messaging.mapping;

import static dev.wolfpack.messaging.mapping.Values.each;
import static dev.wolfpack.messaging.mapping.Values.instant;
import static dev.wolfpack.messaging.mapping.Values.optionalInstant;
import static dev.wolfpack.messaging.mapping.Values.optionalMillis;
import static dev.wolfpack.messaging.mapping.Values.symbol;

import dev.wolfpack.avro.OperationStatus;
import dev.wolfpack.avro.OrderStatus;
import dev.wolfpack.avro.OrderWait;
import dev.wolfpack.avro.ScheduleOperation;
import dev.wolfpack.avro.ScheduleOrder;
import dev.wolfpack.engine.planning.OrderOutlook;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.engine.planning.ScheduledOperation;
import dev.wolfpack.engine.planning.Wait;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.ReleasedPlan;
import java.util.List;

/** Schedules. */
public final class ScheduleMapping {
    private ScheduleMapping() {}

    public static dev.wolfpack.avro.Schedule toAvro(Schedule schedule) {
        return new dev.wolfpack.avro.Schedule(
                schedule.shopId(),
                schedule.sequence(),
                schedule.snapshotVersion(),
                schedule.frontId(),
                instant(schedule.present()),
                instant(schedule.planFrom()),
                CriteriaMapping.toAvro(schedule.score()),
                each(schedule.operations(), ScheduleMapping::toAvro),
                each(schedule.orders(), ScheduleMapping::toAvro),
                each(schedule.unscheduled(), ExplanationMapping::toAvro),
                each(schedule.brokenPins(), ExplanationMapping::toAvro),
                each(schedule.causes(), CauseMapping::toAvro),
                ExplanationMapping.toAvro(schedule.reasons()));
    }

    public static Schedule fromAvro(dev.wolfpack.avro.Schedule schedule) {
        return new Schedule(
                schedule.getShopId(),
                schedule.getSequence(),
                schedule.getSnapshotVersion(),
                schedule.getFrontId(),
                schedule.getPresent().toEpochMilli(),
                schedule.getPlanFrom().toEpochMilli(),
                CriteriaMapping.fromAvro(schedule.getScore()),
                each(schedule.getOperations(), ScheduleMapping::fromAvro),
                each(schedule.getOrders(), ScheduleMapping::fromAvro),
                each(schedule.getUnscheduled(), ExplanationMapping::fromAvro),
                each(schedule.getBrokenPins(), ExplanationMapping::fromAvro),
                each(schedule.getCauses(), CauseMapping::fromAvro),
                ExplanationMapping.fromAvro(schedule.getReasons()));
    }

    /** The plan alone. It skips the explanations, to which a newer decision service may have added symbols. */
    public static ReleasedPlan releasedPlan(dev.wolfpack.avro.Schedule schedule) {
        List<Placement> planned = schedule.getOperations().stream()
                .filter(operation -> operation.getStatus() == OperationStatus.PLANNED)
                .map(operation -> fromAvro(operation).placement())
                .toList();
        return new ReleasedPlan(
                schedule.getSnapshotVersion(),
                schedule.getSequence(),
                schedule.getPresent().toEpochMilli(),
                planned);
    }

    private static ScheduleOperation toAvro(ScheduledOperation planned) {
        return new ScheduleOperation(
                planned.order(),
                planned.step(),
                planned.operation(),
                planned.machine(),
                instant(planned.setupStart()),
                instant(planned.start()),
                instant(planned.end()),
                planned.work(),
                symbol(planned.status(), OperationStatus.class),
                planned.pinned(),
                planned.moved());
    }

    private static ScheduledOperation fromAvro(ScheduleOperation planned) {
        return new ScheduledOperation(
                planned.getOrder(),
                planned.getStep(),
                planned.getOperation(),
                planned.getMachine(),
                planned.getSetupStart().toEpochMilli(),
                planned.getStart().toEpochMilli(),
                planned.getEnd().toEpochMilli(),
                planned.getWorkMillis(),
                symbol(planned.getStatus(), ScheduledOperation.Status.class),
                planned.getPinned(),
                planned.getMoved());
    }

    private static ScheduleOrder toAvro(OrderOutlook order) {
        Wait wait = order.mainWait();
        return new ScheduleOrder(
                order.order(),
                order.product(),
                symbol(order.status(), OrderStatus.class),
                optionalInstant(order.release()),
                optionalInstant(order.due()),
                order.weight(),
                optionalInstant(order.end()),
                order.lateBy(),
                wait == null ? null : ExplanationMapping.toAvro(wait));
    }

    private static OrderOutlook fromAvro(ScheduleOrder order) {
        OrderWait wait = order.getMainWait();
        return new OrderOutlook(
                order.getOrder(),
                order.getProduct(),
                symbol(order.getStatus(), OrderOutlook.Status.class),
                optionalMillis(order.getRelease()),
                optionalMillis(order.getDue()),
                order.getWeight(),
                optionalMillis(order.getEnd()),
                order.getLateMillis(),
                wait == null ? null : ExplanationMapping.fromAvro(wait));
    }
}
