package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.shop.Cause;
import dev.wolfpack.engine.shop.Forecast;
import dev.wolfpack.engine.shop.OrderState;
import dev.wolfpack.engine.shop.Pin;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.Progress;
import dev.wolfpack.engine.shop.event.Names;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderPlaced;
import dev.wolfpack.engine.shop.event.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Joins the past, the chosen plan and the explanations into one schedule. */
final class ScheduleWriter {
    private final Situation situation;
    private final Forecast forecast;
    private final ReleaseRule.Verdict verdict;
    private final long present;
    private final Map<String, List<ScheduledOperation>> byOrder = new TreeMap<>();
    private final Map<StepId, Unscheduled> unscheduled = new HashMap<>();

    ScheduleWriter(Situation situation, ReleaseRule.Verdict verdict) {
        this.situation = situation;
        this.verdict = verdict;
        forecast = situation.forecast();
        present = forecast.snapshot().present();
        situation.unscheduled().forEach(open -> unscheduled.put(new StepId(open.order(), open.step()), open));
        addBegun();
        addPlanned();
        byOrder.values().forEach(own -> own.sort(Comparator.comparingInt(ScheduledOperation::step)));
    }

    Schedule schedule(long sequence, String frontId, List<Cause> causes) {
        List<ScheduledOperation> operations =
                byOrder.values().stream().flatMap(List::stream).toList();
        Waits waits = new Waits(forecast, operations);
        return new Schedule(
                forecast.snapshot().shopId(),
                sequence,
                forecast.snapshot().version(),
                frontId,
                present,
                forecast.planFrom(),
                verdict.solution().score(),
                operations,
                forecast.orders().stream().map(order -> outlook(order, waits)).toList(),
                situation.unscheduled(),
                brokenPins(),
                causes,
                verdict.reasons());
    }

    private List<ScheduledOperation> operationsOf(String order) {
        return byOrder.computeIfAbsent(order, name -> new ArrayList<>());
    }

    private void addBegun() {
        Map<String, OrderState> atPresent = new HashMap<>();
        forecast.snapshot().orders().forEach(order -> atPresent.put(order.order(), order));
        for (OrderState order : forecast.orders()) {
            for (Progress begun : order.progress()) {
                boolean started =
                        Objects.requireNonNull(atPresent.get(order.order())).progressOf(begun.step()) != null;
                Step step = order.definition().step(begun.step());
                Long end = forecast.endOf(begun);
                operationsOf(order.order())
                        .add(new ScheduledOperation(
                                order.order(),
                                begun.step(),
                                step == null ? null : step.operation(),
                                begun.machine(),
                                begun.setupStart(),
                                begun.start(),
                                end == null ? Math.max(present, begun.start()) : end,
                                begun.work(),
                                started ? status(begun, end) : ScheduledOperation.Status.PLANNED,
                                !started && step != null && order.pinInForce(step) != null,
                                false));
            }
        }
    }

    private static ScheduledOperation.Status status(Progress begun, @Nullable Long expectedEnd) {
        if (begun.end() != null) {
            return ScheduledOperation.Status.DONE;
        }
        return expectedEnd == null ? ScheduledOperation.Status.INTERRUPTED : ScheduledOperation.Status.RUNNING;
    }

    private void addPlanned() {
        List<Placement> placements = situation.placements(verdict.solution());
        for (int op = 0; op < placements.size(); op++) {
            Placement now = placements.get(op);
            Placement before = forecast.released(now.order(), now.step());
            Step step = situation.tasks().get(op).step();
            operationsOf(now.order())
                    .add(new ScheduledOperation(
                            now.order(),
                            now.step(),
                            step.operation(),
                            now.machine(),
                            now.setupStart(),
                            now.start(),
                            now.end(),
                            Objects.requireNonNull(step.on(now.machine())).work(),
                            ScheduledOperation.Status.PLANNED,
                            situation.isPinned(op),
                            before != null
                                    && (before.start() != now.start()
                                            || !before.machine().equals(now.machine()))));
        }
    }

    private OrderOutlook outlook(OrderState order, Waits waits) {
        List<ScheduledOperation> own = operationsOf(order.order());
        OrderOutlook.Status status = status(order, own);
        boolean ends = status == OrderOutlook.Status.SCHEDULED || status == OrderOutlook.Status.DONE;
        Long end = ends ? own.stream().mapToLong(ScheduledOperation::end).max().orElseThrow() : null;
        OrderPlaced definition = order.definition();
        Long due = definition.due();
        long lateBy = end == null || due == null ? 0 : Math.max(0, end - due);
        return new OrderOutlook(
                order.order(),
                definition.product(),
                status,
                definition.release(),
                due,
                definition.weight(),
                end,
                lateBy,
                lateBy > 0 ? waits.mainWait(order, own) : null);
    }

    private OrderOutlook.Status status(OrderState order, List<ScheduledOperation> own) {
        if (order.cancelled()) {
            return OrderOutlook.Status.CANCELLED;
        }
        if (order.closedAt() != null) {
            return OrderOutlook.Status.DONE;
        }
        if (order.openSteps().stream()
                .anyMatch(step -> unscheduled.containsKey(new StepId(order.order(), step.number())))) {
            return order.hold() == null ? OrderOutlook.Status.BLOCKED : OrderOutlook.Status.HELD;
        }
        return own.stream().anyMatch(operation -> operation.status() == ScheduledOperation.Status.INTERRUPTED)
                ? OrderOutlook.Status.BLOCKED
                : OrderOutlook.Status.SCHEDULED;
    }

    private List<BrokenPin> brokenPins() {
        List<BrokenPin> broken = new ArrayList<>();
        for (OrderState order : forecast.snapshot().orders()) {
            for (Step step : order.pins().isEmpty() ? List.<Step>of() : order.openSteps()) {
                Pin pin = order.pinOf(step.number());
                String machine = pin == null ? null : pin.machine();
                String why = pin == null || machine == null ? null : breach(order.order(), step, machine, pin.start());
                if (pin != null && machine != null && why != null) {
                    broken.add(new BrokenPin(order.order(), step.number(), machine, pin.start(), why));
                }
            }
        }
        return broken;
    }

    private @Nullable String breach(String order, Step step, String machine, @Nullable Long start) {
        String subject = "Order '" + order + "' step " + step.number();
        if (step.on(machine) == null) {
            List<String> eligible =
                    step.alternatives().stream().map(Step.Alternative::machine).toList();
            return subject + " cannot run on machine '" + machine + "', so its pin is ignored."
                    + Names.suggestion(machine, eligible);
        }
        Unscheduled blocked = unscheduled.get(new StepId(order, step.number()));
        if (blocked != null) {
            return blocked.text();
        }
        for (ScheduledOperation operation : operationsOf(order)) {
            if (operation.step() == step.number() && start != null && operation.start() != start) {
                String why = start < forecast.planFrom()
                        ? "that time has passed or is too near"
                        : "its machine or its workpiece is not ready before";
                return subject + " starts " + Words.span(operation.start() - start) + " after its pin: " + why + ".";
            }
        }
        return null;
    }
}
