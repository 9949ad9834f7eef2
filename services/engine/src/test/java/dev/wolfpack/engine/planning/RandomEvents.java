package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.shop.Events.DAY;
import static dev.wolfpack.engine.shop.Events.HOUR;
import static dev.wolfpack.engine.shop.Events.MINUTE;

import dev.wolfpack.engine.problem.Setups;
import dev.wolfpack.engine.problem.Shift;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.shop.Events;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.Leg;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineDown;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineRegistered;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineRetired;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineUp;
import dev.wolfpack.engine.shop.event.MachineEvent.MaintenanceCancelled;
import dev.wolfpack.engine.shop.event.MachineEvent.MaintenancePlanned;
import dev.wolfpack.engine.shop.event.MachineEvent.TransportSet;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationCompleted;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationPinned;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationStarted;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationUnpinned;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderCancelled;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderHeld;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderPlaced;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderResumed;
import dev.wolfpack.engine.shop.event.ShopSettings;
import dev.wolfpack.engine.shop.event.Step;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Draws a small shop's events, sensible and not, from a seed. */
final class RandomEvents {
    private static final List<String> MACHINES = List.of("M1", "M2", "M3", "M4");
    private static final List<String> PRODUCTS = List.of("red", "blue", "green");

    private final Random random;
    private final List<OrderPlaced> orders = new ArrayList<>();

    RandomEvents(Random random) {
        this.random = random;
    }

    ShopSettings settings(ShopSettings.Clock clock, ShopSettings.ProgressMode progress) {
        return ShopSettings.DEFAULTS
                .withClock(clock)
                .withProgress(progress)
                .withZone(ZoneId.of(any(List.of("UTC", "Europe/Berlin", "Asia/Kolkata"))))
                .withHolidays(List.of(LocalDate.of(2026, 3, 27 + random.nextInt(5))))
                .withStandbyRule(any(List.of(StandbyRule.values())))
                .withLeadTime(any(List.of(0L, MINUTE, 30 * MINUTE)))
                .withFrozenHorizon(any(List.of(0L, 0L, 4 * HOUR, DAY)));
    }

    EventBody next(long now, Schedule schedule) {
        String machine = any(MACHINES);
        if (orders.isEmpty()) {
            return newOrder(now);
        }
        OrderPlaced order = orders.get(Math.max(0, orders.size() - 1 - random.nextInt(6)));
        String name = order.order();
        Step step = any(order.steps());
        String eligible =
                random.nextInt(5) == 0 ? machine : any(step.alternatives()).machine();
        return switch (random.nextInt(26)) {
            case 0, 1, 2, 3, 4, 5 -> newOrder(now);
            case 6 -> order(name, now);
            case 7 -> new OrderCancelled(name);
            case 8 -> new OrderHeld(name, null);
            case 9 -> new OrderResumed(name);
            case 10 -> new OperationStarted(name, step.number(), eligible);
            case 11 -> new OperationCompleted(name, step.number(), random.nextBoolean() ? null : eligible);
            case 12, 13, 14 -> asPlanned(schedule).orElseGet(() -> newOrder(now));
            case 15 -> new OperationPinned(name, step.number(), eligible, maybe(now + quarters(100) - HOUR));
            case 16 -> new OperationUnpinned(name, step.number());
            case 17, 18 -> new MachineDown(machine, random.nextInt(4) == 0 ? null : now + quarters(40), null);
            case 19, 20 -> new MachineUp(machine);
            case 21 -> random.nextInt(3) == 0 ? new MachineRetired(machine) : machine(machine);
            case 22 -> machine(machine);
            case 23 -> maintenance(machine, now + quarters(60));
            case 24 -> new MaintenanceCancelled("service " + random.nextInt(3));
            default -> transport();
        };
    }

    List<EventBody> opening() {
        return List.of(machine("M1"), machine("M2"), machine("M3"), transport());
    }

    long quarters(int most) {
        return random.nextInt(most + 1) * 15 * MINUTE;
    }

    private Optional<EventBody> asPlanned(Schedule schedule) {
        return schedule.operations().stream()
                .filter(op -> op.status() != ScheduledOperation.Status.DONE)
                .min(Comparator.comparingLong(ScheduledOperation::start))
                .map(op -> op.status() == ScheduledOperation.Status.PLANNED
                        ? new OperationStarted(op.order(), op.step(), op.machine())
                        : new OperationCompleted(op.order(), op.step(), null));
    }

    private MaintenancePlanned maintenance(String machine, long from) {
        return new MaintenancePlanned("service " + random.nextInt(3), machine, from, from + HOUR + quarters(20), null);
    }

    private TransportSet transport() {
        List<Leg> legs = new ArrayList<>();
        for (String from : MACHINES) {
            for (String to : MACHINES) {
                if (!from.equals(to) && random.nextBoolean()) {
                    legs.add(new Leg(from, to, quarters(3), 2));
                }
            }
        }
        return new TransportSet(legs);
    }

    private MachineRegistered machine(String name) {
        Shift[] shifts = any(List.of(
                new Shift[0],
                new Shift[0],
                Events.daily("06:00", "14:00"),
                Events.daily("22:00", "06:00"),
                new Shift[] {
                    Events.shift(DayOfWeek.MONDAY, "07:00", "19:00"), Events.shift(DayOfWeek.FRIDAY, "07:00", "12:00")
                }));
        List<Setups.Rule> setups = random.nextBoolean()
                ? List.of()
                : List.of(new Setups.Rule(null, null, quarters(6)), new Setups.Rule("red", any(PRODUCTS), quarters(8)));
        return new MachineRegistered(name, 1 + random.nextInt(20), random.nextInt(3), List.of(shifts), setups);
    }

    private OrderPlaced newOrder(long now) {
        OrderPlaced order = order("O" + orders.size(), now);
        orders.add(order);
        return order;
    }

    private OrderPlaced order(String name, long now) {
        List<Step> steps = new ArrayList<>();
        for (int count = 1 + random.nextInt(4), number = 0; steps.size() < count; ) {
            List<String> eligible = new ArrayList<>(MACHINES);
            Collections.shuffle(eligible, random);
            boolean instant = random.nextInt(15) == 0;
            List<Step.Alternative> ways = eligible.subList(0, 1 + random.nextInt(3)).stream()
                    .map(machine -> new Step.Alternative(machine, instant ? 0 : 15 * MINUTE + quarters(36)))
                    .toList();
            number += 1 + random.nextInt(2);
            steps.add(new Step(number, null, ways, random.nextInt(4) > 0));
        }
        return new OrderPlaced(
                name,
                random.nextInt(5) == 0 ? null : any(PRODUCTS),
                maybe(now + quarters(30)),
                maybe(now + quarters(150)),
                1 + random.nextInt(3),
                steps);
    }

    private Long maybe(long time) {
        return random.nextBoolean() ? time : null;
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
