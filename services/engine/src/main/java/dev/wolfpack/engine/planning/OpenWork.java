package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.shop.Forecast;
import dev.wolfpack.engine.shop.MachineState;
import dev.wolfpack.engine.shop.OrderState;
import dev.wolfpack.engine.shop.Pin;
import dev.wolfpack.engine.shop.Plant;
import dev.wolfpack.engine.shop.Progress;
import dev.wolfpack.engine.shop.event.Names;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderHeld;
import dev.wolfpack.engine.shop.event.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts the open steps into those that can be scheduled and those that cannot, each with its cause. */
final class OpenWork {
    /** Of several obstacles, the one that is named: the likeliest to go away comes first. */
    private static final List<Unscheduled.Kind> NAMED_FIRST = List.of(
            Unscheduled.Kind.MACHINE_DOWN,
            Unscheduled.Kind.MACHINE_UNKNOWN,
            Unscheduled.Kind.NEVER_FITS,
            Unscheduled.Kind.MACHINE_RETIRED);

    private static final int MOST_TOLD = 3;

    private record Obstacle(Unscheduled.Kind kind, @Nullable String machine, String text) {}

    private final Forecast forecast;
    private final Plant plant;
    private final List<String> registered;
    private final Map<String, String> suggestions = new HashMap<>();
    private final List<List<Task>> routings = new ArrayList<>();
    private final List<Unscheduled> unscheduled = new ArrayList<>();

    OpenWork(Forecast forecast) {
        this.forecast = forecast;
        plant = forecast.plant();
        registered = plant.machines().stream()
                .filter(machine -> machine.definition() != null)
                .map(MachineState::machine)
                .toList();
        forecast.orders().forEach(this::sort);
    }

    /** For each order that has any, the steps before its first obstacle. */
    List<List<Task>> routings() {
        return routings;
    }

    List<Unscheduled> unscheduled() {
        return unscheduled;
    }

    private void sort(OrderState order) {
        List<Task> tasks = new ArrayList<>();
        Obstacle obstacle = obstacleTo(order);
        for (Step step : order.openSteps()) {
            Obstacle own = obstacle;
            if (own == null) {
                own = admit(order, step, tasks);
                obstacle = own == null ? null : behind(step.number(), own.machine(), "cannot be scheduled");
            }
            if (own != null) {
                String text = "Order '" + order.order() + "' step " + step.number() + " " + own.text();
                unscheduled.add(new Unscheduled(
                        order.order(), step.number(), step.operation(), own.kind(), own.machine(), text));
            }
        }
        if (!tasks.isEmpty()) {
            routings.add(tasks);
        }
    }

    private @Nullable Obstacle obstacleTo(OrderState order) {
        OrderHeld hold = order.hold();
        if (hold != null) {
            String reason = hold.reason() == null ? "" : " (" + hold.reason() + ")";
            return new Obstacle(
                    Unscheduled.Kind.ORDER_HELD, null, "is on hold" + reason + " until the order is resumed.");
        }
        for (Progress begun : order.progress()) {
            if (forecast.endOf(begun) == null) {
                String why = "is interrupted: machine '" + begun.machine() + "' is down with no repair time";
                return behind(begun.step(), begun.machine(), why);
            }
        }
        return null;
    }

    private static Obstacle behind(int step, @Nullable String machine, String why) {
        return new Obstacle(Unscheduled.Kind.EARLIER_STEP, machine, "waits for step " + step + ", which " + why + ".");
    }

    /** Adds the step to the tasks, or says why not. */
    private @Nullable Obstacle admit(OrderState order, Step step, List<Task> tasks) {
        Pin pin = order.pinInForce(step);
        List<Step.Alternative> usable = new ArrayList<>();
        List<Obstacle> obstacles = new ArrayList<>();
        for (Step.Alternative way : step.alternatives()) {
            if (pin == null || way.machine().equals(pin.machine())) {
                Obstacle obstacle = obstacleOn(way, step.pausable());
                if (obstacle == null) {
                    usable.add(way);
                } else {
                    obstacles.add(obstacle);
                }
            }
        }
        if (!usable.isEmpty()) {
            tasks.add(new Task(order, step, usable, pin));
            return null;
        }
        obstacles.sort(Comparator.comparingInt(obstacle -> NAMED_FIRST.indexOf(obstacle.kind())));
        String each = obstacles.stream().limit(MOST_TOLD).map(Obstacle::text).collect(Collectors.joining(" "));
        String lead = pin == null ? "has no machine to run on. " : "is pinned to a machine that cannot run it. ";
        return new Obstacle(obstacles.get(0).kind(), obstacles.get(0).machine(), lead + each);
    }

    private @Nullable Obstacle obstacleOn(Step.Alternative way, boolean pausable) {
        String name = way.machine();
        MachineState machine = plant.machine(name);
        if (machine.retired()) {
            return on(name, Unscheduled.Kind.MACHINE_RETIRED, "is retired.");
        }
        if (machine.definition() == null) {
            String suggestion = suggestions.computeIfAbsent(name, unknown -> Names.suggestion(unknown, registered));
            return on(name, Unscheduled.Kind.MACHINE_UNKNOWN, "is not registered." + suggestion);
        }
        long opening = plant.calendar(name, forecast.planFrom()).longestOpening();
        if (!pausable && way.work() > opening) {
            return on(
                    name,
                    Unscheduled.Kind.NEVER_FITS,
                    "is open for at most " + Words.span(opening) + " at a time, so " + Words.span(way.work())
                            + " of work that cannot pause never fits.");
        }
        if (!plant.everCompletes(name, way.work())) {
            String text = "would need over twenty years of its shifts for " + Words.span(way.work()) + " of work.";
            return on(name, Unscheduled.Kind.NEVER_FITS, text);
        }
        return plant.downSince(name) == null
                ? null
                : on(name, Unscheduled.Kind.MACHINE_DOWN, "is down with no repair time.");
    }

    private static Obstacle on(String machine, Unscheduled.Kind kind, String text) {
        return new Obstacle(kind, machine, "Machine '" + machine + "' " + text);
    }
}
