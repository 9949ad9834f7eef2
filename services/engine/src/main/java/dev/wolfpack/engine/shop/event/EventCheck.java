package dev.wolfpack.engine.shop.event;

import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.choice.PrioritiesCheck;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Setups;
import dev.wolfpack.engine.problem.Shift;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineDown;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineRegistered;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineRetired;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineUp;
import dev.wolfpack.engine.shop.event.MachineEvent.MaintenanceCancelled;
import dev.wolfpack.engine.shop.event.MachineEvent.MaintenancePlanned;
import dev.wolfpack.engine.shop.event.MachineEvent.ShopConfigured;
import dev.wolfpack.engine.shop.event.MachineEvent.TransportSet;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationCompleted;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationPinned;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationStarted;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderHeld;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderPlaced;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can be said against an event without knowing its shop. */
public final class EventCheck {
    /** Generous, because a shop on the events clock may play out a future. */
    private static final int YEARS_AHEAD_OF_INTAKE = 5;

    private static final int YEARS_AHEAD_OF_EVENT = 20;

    private final Faults faults = new Faults();
    private final long occurredAt;

    private EventCheck(long occurredAt) {
        this.occurredAt = occurredAt;
    }

    /** Why the event must be rejected, if it must. */
    public static Optional<String> fault(ShopEvent event, long receivedAt) {
        return envelopeFault(event.eventId(), event.shopId(), event.occurredAt(), receivedAt)
                .or(() -> new EventCheck(event.occurredAt()).bodyFault(event.body()));
    }

    /** The same for the fields that every kind of event has. */
    public static Optional<String> envelopeFault(String eventId, String shopId, long occurredAt, long receivedAt) {
        Faults faults = new Faults();
        faults.name("eventId", eventId);
        faults.name("shopId", shopId);
        faults.time("occurredAt", occurredAt, receivedAt, YEARS_AHEAD_OF_INTAKE);
        return faults.reason();
    }

    private Optional<String> bodyFault(EventBody body) {
        if (body instanceof OrderEvent event) {
            checkOrderEvent(event);
        } else if (body instanceof ShopConfigured event) {
            checkSettings(event.settings());
        } else if (body instanceof MachineRegistered event) {
            checkMachine(event);
        } else if (body instanceof MachineRetired event) {
            faults.name("The machine", event.machine());
        } else if (body instanceof MachineUp event) {
            faults.name("The machine", event.machine());
        } else if (body instanceof MachineDown event) {
            checkBreakdown(event);
        } else if (body instanceof MaintenancePlanned event) {
            checkMaintenance(event);
        } else if (body instanceof MaintenanceCancelled event) {
            faults.name("The maintenance id", event.maintenanceId());
        } else if (body instanceof TransportSet event) {
            event.legs().forEach(this::checkLeg);
        }
        return faults.reason();
    }

    private void checkOrderEvent(OrderEvent body) {
        faults.name("The order", body.order());
        String order = "Order " + Faults.quoted(body.order());
        if (body instanceof OrderPlaced event) {
            checkOrder(order, event);
        } else if (body instanceof OrderHeld event) {
            faults.text(order + ": the reason", event.reason());
        } else if (body instanceof OperationStarted event) {
            faults.name(order + ": the machine", event.machine());
        } else if (body instanceof OperationCompleted event) {
            faults.name(order + ": the machine", event.machine());
        } else if (body instanceof OperationPinned event) {
            faults.name(order + ": the machine", event.machine());
            time(order + ": the pinned start", event.start());
        }
    }

    private void checkOrder(String order, OrderPlaced event) {
        faults.name(order + ": the product", event.product());
        time(order + ": the release", event.release());
        // A due date far ahead is harmless, and some systems use one to say "no hurry".
        faults.time(order + ": the due date", event.due(), occurredAt, 8000);
        faults.amount(order + ": the weight", event.weight());
        faults.require(!event.steps().isEmpty(), () -> order + " has no steps. Send its whole routing.");
        Set<Integer> numbers = new HashSet<>();
        for (Step step : event.steps()) {
            String where = order + " step " + step.number();
            faults.require(step.number() >= 0, () -> where + " has a negative number. Number steps from 0 or 1.");
            faults.require(
                    numbers.add(step.number()),
                    () -> where + " is given twice. List a step once, with all its eligible machines.");
            checkStep(where, step);
        }
    }

    private void checkStep(String where, Step step) {
        faults.text(where + ": the operation", step.operation());
        faults.require(!step.alternatives().isEmpty(), () -> where + " has no eligible machine. Name at least one.");
        Set<String> machines = new HashSet<>();
        for (Step.Alternative alternative : step.alternatives()) {
            String machine = Faults.quoted(alternative.machine());
            faults.name(where + ": a machine", alternative.machine());
            faults.require(
                    machines.add(alternative.machine()), () -> where + " names " + machine + " twice. Keep one.");
            faults.duration(where + ": the work on " + machine, alternative.work());
        }
    }

    private void checkSettings(ShopSettings settings) {
        faults.require(
                settings.objectives().stream().anyMatch(criterion -> criterion != Criterion.DISRUPTION),
                () -> "The objectives are " + settings.objectives() + ". Name makespan, energy or tardiness.");
        faults.duration("The frozen horizon", settings.frozenHorizon());
        faults.duration("The lead time", settings.leadTime());
        faults.require(
                settings.minimumGain() >= 0 && settings.minimumGain() <= 1,
                () -> "The minimum gain is " + settings.minimumGain() + ". Give a share from 0 to 1: 0.02 is 2%.");
        PrioritiesCheck.fault(Priorities.ofWeights(settings.defaultWeights()))
                .ifPresent(reason -> faults.require(false, () -> "Default weights: " + reason));
        for (LocalDate holiday : settings.holidays()) {
            faults.require(
                    holiday.getYear() >= 1980 && holiday.getYear() <= 2200,
                    () -> "The holiday " + holiday + " is not between 1980 and 2200. Check its unit.");
        }
    }

    private void checkMachine(MachineRegistered event) {
        String machine = "Machine " + Faults.quoted(event.machine());
        faults.name("The machine", event.machine());
        faults.amount(machine + ": the processing power", event.processingKw());
        faults.amount(machine + ": the standby power", event.standbyKw());
        for (Shift shift : event.shifts()) {
            long length = Duration.between(shift.from(), shift.to()).toNanos();
            faults.require(
                    length == 0 || Math.floorMod(length, Duration.ofDays(1).toNanos()) >= 60e9,
                    () -> machine + ": the shift from " + shift.from() + " to " + shift.to()
                            + " is shorter than a minute. Check its unit.");
        }
        for (Setups.Rule rule : event.setups()) {
            faults.name(machine + ": a setup's product", rule.from());
            faults.name(machine + ": a setup's product", rule.to());
            faults.duration(machine + ": a setup", rule.millis());
        }
    }

    private void checkBreakdown(MachineDown event) {
        String machine = "Machine " + Faults.quoted(event.machine());
        Long expectedUp = event.expectedUp();
        faults.name("The machine", event.machine());
        faults.text(machine + ": the reason", event.reason());
        time(machine + ": the expected repair", expectedUp);
        if (expectedUp != null && expectedUp < occurredAt) {
            faults.require(
                    false,
                    () -> machine + " is expected up at " + Instant.ofEpochMilli(expectedUp)
                            + ", before it went down. Give a later time, or none.");
        }
    }

    private void checkMaintenance(MaintenancePlanned event) {
        String maintenance = "Maintenance " + Faults.quoted(event.maintenanceId());
        faults.name("The maintenance id", event.maintenanceId());
        faults.name(maintenance + ": the machine", event.machine());
        faults.text(maintenance + ": the reason", event.reason());
        time(maintenance + ": the start", event.from());
        time(maintenance + ": the end", event.to());
        faults.require(
                event.from() < event.to(),
                () -> maintenance + " runs from " + Instant.ofEpochMilli(event.from()) + " to "
                        + Instant.ofEpochMilli(event.to()) + ". It must end after it starts.");
    }

    private void checkLeg(Leg leg) {
        String transport = "Transport from " + Faults.quoted(leg.from()) + " to " + Faults.quoted(leg.to());
        faults.name(transport + ": a machine", leg.from());
        faults.name(transport + ": a machine", leg.to());
        faults.duration(transport, leg.millis());
        faults.amount(transport + ": the power", leg.kw());
        faults.require(
                !leg.from().equals(leg.to()) || leg.millis() == 0,
                () -> transport + " stays on one machine, so it takes no time. Leave it out.");
    }

    private void time(String what, @Nullable Long time) {
        faults.time(what, time, occurredAt, YEARS_AHEAD_OF_EVENT);
    }
}
