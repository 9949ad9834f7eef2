package dev.wolfpack.engine.shop;

import dev.wolfpack.engine.problem.Shift;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineRegistered;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderPlaced;
import dev.wolfpack.engine.shop.event.ShopSettings;
import dev.wolfpack.engine.shop.event.Step;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;

/** Short ways to write events. Times are local date-times in UTC, and work is in hours. */
public final class Events {
    public static final long MINUTE = 60_000;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;
    /** A Monday at 08:00. */
    public static final long START = at("2026-03-02T08:00");

    public static final ShopSettings HISTORY = ShopSettings.DEFAULTS.withClock(ShopSettings.Clock.EVENTS);

    private Events() {}

    public static long at(String time) {
        return LocalDateTime.parse(time).toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    /** This many hours after the start. */
    public static long hour(double hours) {
        return START + Math.round(hours * HOUR);
    }

    public static MachineRegistered machine(String name, Shift... shifts) {
        return new MachineRegistered(name, 10, 1, List.of(shifts), List.of());
    }

    public static MachineRegistered machine(String name, double kw) {
        return new MachineRegistered(name, kw, 0, List.of(), List.of());
    }

    public static Shift shift(DayOfWeek day, String from, String to) {
        return new Shift(day, LocalTime.parse(from), LocalTime.parse(to));
    }

    public static Shift[] daily(String from, String to) {
        return Arrays.stream(DayOfWeek.values())
                .map(day -> shift(day, from, to))
                .toArray(Shift[]::new);
    }

    public static Step step(int number, double hours, String... machines) {
        List<Step.Alternative> ways = Arrays.stream(machines)
                .map(machine -> new Step.Alternative(machine, Math.round(hours * HOUR)))
                .toList();
        return new Step(number, null, ways, true);
    }

    public static Step unbroken(Step step) {
        return new Step(step.number(), step.operation(), step.alternatives(), false);
    }

    public static OrderPlaced order(String name, Step... steps) {
        return new OrderPlaced(name, null, null, null, 1, List.of(steps));
    }

    public static OrderPlaced released(long release, OrderPlaced order) {
        return new OrderPlaced(order.order(), order.product(), release, order.due(), order.weight(), order.steps());
    }

    public static OrderPlaced due(long due, OrderPlaced order) {
        return new OrderPlaced(order.order(), order.product(), order.release(), due, order.weight(), order.steps());
    }

    public static OrderPlaced making(String product, OrderPlaced order) {
        return new OrderPlaced(order.order(), product, order.release(), order.due(), order.weight(), order.steps());
    }
}
