package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.shop.Events.MINUTE;

import dev.wolfpack.engine.problem.Setups;
import dev.wolfpack.engine.problem.Shift;
import dev.wolfpack.engine.shop.Breakdown;
import dev.wolfpack.engine.shop.Events;
import dev.wolfpack.engine.shop.LegState;
import dev.wolfpack.engine.shop.MachineState;
import dev.wolfpack.engine.shop.MaintenanceState;
import dev.wolfpack.engine.shop.OrderState;
import dev.wolfpack.engine.shop.Pin;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.engine.shop.event.Leg;
import dev.wolfpack.engine.shop.event.MachineEvent.MaintenancePlanned;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderPlaced;
import dev.wolfpack.engine.shop.event.Step;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Checks a schedule against the statements in a snapshot. It shares no logic with the engine: it has
 * its own calendar, setup rules and pin rules.
 */
final class ScheduleAudit {
    /** Machines in tests open and close only on the quarter hour. */
    private static final long QUARTER = 15 * MINUTE;

    private final Snapshot snapshot;
    private final Schedule schedule;
    private final Map<String, MachineState> machines = new HashMap<>();
    private final Map<String, OrderState> orders = new HashMap<>();

    ScheduleAudit(Snapshot snapshot, Schedule schedule) {
        this.snapshot = snapshot;
        this.schedule = schedule;
        snapshot.machines().forEach(machine -> machines.put(machine.machine(), machine));
        snapshot.orders().forEach(order -> orders.put(order.order(), order));
    }

    void check() {
        orders.values().forEach(this::checkOrder);
        machines.keySet().forEach(this::checkMachine);
        for (OrderOutlook outlook : schedule.orders()) {
            require((outlook.lateBy() > 0) == (outlook.mainWait() != null), outlook, "is late without a reason");
            require(outlook.mainWait() == null || outlook.mainWait().millis() > 0, outlook, "waited for nothing");
        }
    }

    private void checkOrder(OrderState order) {
        List<ScheduledOperation> own = schedule.operations().stream()
                .filter(operation -> operation.order().equals(order.order()))
                .toList();
        ScheduledOperation last = own.stream()
                .filter(operation -> !isPlanned(operation))
                .max(Comparator.comparingLong(ScheduledOperation::end).thenComparingInt(ScheduledOperation::step))
                .orElse(null);
        boolean blocked = own.stream().anyMatch(op -> op.status() == ScheduledOperation.Status.INTERRUPTED);
        for (Step step : order.definition().steps()) {
            List<ScheduledOperation> placed =
                    own.stream().filter(op -> op.step() == step.number()).toList();
            List<Unscheduled> explained = schedule.unscheduled().stream()
                    .filter(open -> open.order().equals(order.order()) && open.step() == step.number())
                    .toList();
            int told = placed.size() + explained.size();
            require(
                    told == 1 || (told == 0 && order.cancelled()),
                    order,
                    "step " + step.number() + " is told " + told + " times");
            if (!explained.isEmpty()) {
                require(blocked || order.hold() != null || !canRun(order, step), explained, "could be scheduled");
                blocked = true;
            } else if (told == 1 && isPlanned(placed.get(0))) {
                require(!blocked && !order.cancelled() && order.hold() == null, placed, "must not be planned");
                checkPlanned(order, step, placed.get(0), last);
                last = placed.get(0);
            }
        }
        for (ScheduledOperation op : own) {
            require(op.setupStart() <= op.start() && op.start() <= op.end(), op, "runs backwards");
            require(isPlanned(op) || op.start() <= schedule.present(), op, "has begun in the future");
            boolean done = op.status() == ScheduledOperation.Status.DONE;
            require(done ? op.end() <= schedule.present() : op.end() >= schedule.present(), op, "has the wrong status");
        }
    }

    private void checkPlanned(OrderState order, Step step, ScheduledOperation op, ScheduledOperation before) {
        Step.Alternative way = step.on(op.machine());
        require(way != null && isAvailable(op.machine()), op, "is on a machine that cannot do it");
        require(op.start() >= schedule.present(), op, "starts in the past");
        long arrival = before == null
                ? Objects.requireNonNullElse(order.definition().release(), 0L)
                : before.end() + travel(before.machine(), op.machine());
        require(op.start() >= arrival, op, "starts before its workpiece arrives from " + before);
        require(isOpen(op.machine(), op.start()), op, "starts on a closed machine");
        require(open(op.machine(), op.start(), op.end()) == way.work(), op, "gets the wrong amount of work");
        require(step.pausable() || op.end() - op.start() == way.work(), op, "pauses");
        Pin pin = order.pinOf(step.number());
        if (pin != null && pin.machine() != null) {
            boolean kept = pin.machine().equals(op.machine()) && (pin.start() == null || pin.start() == op.start());
            boolean reported = schedule.brokenPins().stream()
                    .anyMatch(broken -> broken.order().equals(op.order()) && broken.step() == op.step());
            require(kept != reported, op, "keeps its pin: " + kept + "; is reported as broken: " + reported);
        }
    }

    private void checkMachine(String machine) {
        List<ScheduledOperation> queue = schedule.operations().stream()
                .filter(op -> op.machine().equals(machine))
                .sorted(Comparator.comparing(ScheduleAudit::isPlanned)
                        .thenComparingLong(ScheduledOperation::start)
                        .thenComparingLong(ScheduledOperation::work))
                .toList();
        long free = 0;
        String family = null;
        for (ScheduledOperation op : queue) {
            String next = family(op);
            if (isPlanned(op)) {
                require(op.setupStart() >= free, op, "overlaps other work");
                require(
                        open(machine, op.setupStart(), op.start()) >= setup(machine, family, next),
                        op,
                        "skips its setup");
            }
            free = Math.max(free, op.end());
            family = next;
        }
    }

    private String family(ScheduledOperation op) {
        OrderPlaced order = orders.get(op.order()).definition();
        Step step = order.step(op.step());
        return step != null && step.alternatives().stream().anyMatch(way -> way.work() == 0) ? null : order.product();
    }

    private long setup(String machine, String from, String to) {
        if (from == null || to == null) {
            return 0;
        }
        List<Setups.Rule> rules = machines.get(machine).definition().setups();
        return Stream.concat(
                        rules.stream().filter(rule -> from.equals(rule.from()) && to.equals(rule.to())),
                        rules.stream().filter(rule -> !from.equals(to) && rule.from() == null && rule.to() == null))
                .mapToLong(Setups.Rule::millis)
                .findFirst()
                .orElse(0);
    }

    /** True only where it plainly can: work that cannot pause is left to the tests of shifts. */
    private boolean canRun(OrderState order, Step step) {
        Pin pin = order.pinOf(step.number());
        boolean pinned = pin != null && pin.machine() != null && step.on(pin.machine()) != null;
        return step.alternatives().stream()
                .filter(way -> !pinned || way.machine().equals(pin.machine()))
                .filter(way -> isAvailable(way.machine()) && way.work() < 1000 * Events.HOUR)
                .anyMatch(way -> step.pausable()
                        || machines.get(way.machine()).definition().shifts().isEmpty());
    }

    private boolean isAvailable(String name) {
        MachineState machine = machines.get(name);
        return machine != null
                && machine.definition() != null
                && !machine.retired()
                && machine.breakdowns().stream().allMatch(breakdown -> breakdown.until() != null);
    }

    private long travel(String from, String to) {
        return snapshot.transport().stream()
                .map(LegState::leg)
                .filter(leg -> leg.from().equals(from) && leg.to().equals(to))
                .mapToLong(Leg::millis)
                .sum();
    }

    private long open(String machine, long from, long to) {
        long open = 0;
        for (long time = from; time < to; time += QUARTER - time % QUARTER) {
            open += isOpen(machine, time) ? Math.min(QUARTER - time % QUARTER, to - time) : 0;
        }
        return open;
    }

    private boolean isOpen(String name, long time) {
        MachineState machine = machines.get(name);
        LocalDateTime local = LocalDateTime.ofInstant(
                Instant.ofEpochMilli(time), snapshot.settings().zone());
        boolean open = machine.definition().shifts().isEmpty();
        for (Shift shift : machine.definition().shifts()) {
            boolean begun =
                    local.getDayOfWeek() == shift.day() && !local.toLocalTime().isBefore(shift.from());
            boolean notOver = local.toLocalTime().isBefore(shift.to());
            open |= shift.from().isBefore(shift.to())
                    ? begun && notOver
                    : begun || (notOver && local.getDayOfWeek() == shift.day().plus(1));
        }
        for (Breakdown breakdown : machine.breakdowns()) {
            open &= time < breakdown.from() || time >= breakdown.until();
        }
        for (MaintenanceState known : snapshot.maintenance()) {
            MaintenancePlanned window = known.window();
            open &= window == null || !window.machine().equals(name) || time < window.from() || time >= window.to();
        }
        return open && !snapshot.settings().holidays().contains(local.toLocalDate());
    }

    private static boolean isPlanned(ScheduledOperation operation) {
        return operation.status() == ScheduledOperation.Status.PLANNED;
    }

    private void require(boolean holds, Object subject, String otherwise) {
        if (!holds) {
            throw new AssertionError(subject + " " + otherwise + " at " + schedule.present());
        }
    }
}
