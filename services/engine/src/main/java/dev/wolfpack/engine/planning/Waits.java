package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.shop.Forecast;
import dev.wolfpack.engine.shop.OrderState;
import dev.wolfpack.engine.shop.Plant;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderPlaced;
import dev.wolfpack.engine.shop.event.Step;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds what a late order waited for most, from its release to its end. */
final class Waits {
    private static final long LOOK_BACK = Duration.ofDays(365).toMillis();

    private record Key(Wait.Kind kind, String machine) {}

    private final Plant plant;
    private final long earliest;
    private final Map<String, List<ScheduledOperation>> byMachine;
    private final Map<String, MachineTime> times = new HashMap<>();

    Waits(Forecast forecast, List<ScheduledOperation> operations) {
        plant = forecast.plant();
        long present = forecast.snapshot().present();
        long firstPlaced =
                forecast.orders().stream().mapToLong(OrderState::placedAt).min().orElse(present);
        earliest = Math.max(present - LOOK_BACK, Math.min(present, firstPlaced));
        byMachine = operations.stream().collect(Collectors.groupingBy(ScheduledOperation::machine));
    }

    /** The order has a due date, and these are all its operations. */
    Wait mainWait(OrderState order, List<ScheduledOperation> operations) {
        OrderPlaced definition = order.definition();
        long ready = Math.max(order.placedAt(), Objects.requireNonNullElse(definition.release(), 0L));
        long quickest = quickest(definition);
        long shortfall = ready + quickest - Objects.requireNonNull(definition.due());
        if (shortfall > 0) {
            String text = "Its due date could never be met: its work and transport alone take " + Words.span(quickest)
                    + ", which ends " + Words.span(shortfall) + " too late.";
            return new Wait(Wait.Kind.IMPOSSIBLE_DUE_DATE, null, shortfall, text);
        }
        Map<Key, Long> waits = new LinkedHashMap<>();
        String location = null;
        for (ScheduledOperation operation : operations) {
            String machine = operation.machine();
            long travel = location == null ? 0 : plant.travel(location, machine);
            Step step = definition.step(operation.step());
            long least = step == null
                    ? 0
                    : step.alternatives().stream()
                            .mapToLong(Step.Alternative::work)
                            .min()
                            .orElseThrow();
            Map<Wait.Kind, Long> own =
                    timeOn(machine).waits(ready + travel, operation, step == null || step.pausable());
            own.merge(Wait.Kind.SLOW_WORK, travel + Math.max(0, operation.work() - least), Long::sum);
            own.forEach((kind, millis) -> waits.merge(new Key(kind, machine), millis, Long::sum));
            ready = operation.end();
            location = machine;
        }
        Map.Entry<Key, Long> most = Collections.max(waits.entrySet(), Map.Entry.comparingByValue());
        Key key = most.getKey();
        return new Wait(key.kind(), key.machine(), most.getValue(), text(key, Words.span(most.getValue())));
    }

    private MachineTime timeOn(String machine) {
        return times.computeIfAbsent(
                machine, name -> new MachineTime(plant, name, earliest, byMachine.getOrDefault(name, List.of())));
    }

    /** The shortest way through the routing in a shop that is empty and never closes. */
    private long quickest(OrderPlaced definition) {
        Map<String, Long> reached = Map.of();
        for (Step step : definition.steps()) {
            Map<String, Long> next = new HashMap<>();
            for (Step.Alternative way : step.alternatives()) {
                long arrival = reached.entrySet().stream()
                        .mapToLong(from -> from.getValue() + plant.travel(from.getKey(), way.machine()))
                        .min()
                        .orElse(0);
                next.put(way.machine(), arrival + way.work());
            }
            reached = next;
        }
        return Collections.min(reached.values());
    }

    private static String text(Key key, String span) {
        String machine = "machine '" + key.machine() + "'";
        return switch (key.kind()) {
            case QUEUE -> "It waits " + span + " in the queue of " + machine + ".";
            case DOWNTIME -> "It waits " + span + " for a breakdown or maintenance of " + machine + ".";
            case CLOSED_HOURS -> "It waits " + span + " while " + machine + " is off shift or on holiday.";
            case NOT_STARTED -> "It waits " + span + " although " + machine + " is free.";
            case SLOW_WORK, IMPOSSIBLE_DUE_DATE -> "Getting to and through " + machine + " takes " + span + " extra.";
        };
    }
}
