package dev.wolfpack.messaging.mapping;

import dev.wolfpack.engine.choice.Choice;
import dev.wolfpack.engine.choice.Limit;
import dev.wolfpack.engine.choice.Method;
import dev.wolfpack.engine.planning.BrokenPin;
import dev.wolfpack.engine.planning.Front;
import dev.wolfpack.engine.planning.OrderOutlook;
import dev.wolfpack.engine.planning.Reasons;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.engine.planning.ScheduledOperation;
import dev.wolfpack.engine.planning.Unscheduled;
import dev.wolfpack.engine.planning.Wait;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Score;
import dev.wolfpack.engine.problem.Setups;
import dev.wolfpack.engine.problem.Shift;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.shop.Breakdown;
import dev.wolfpack.engine.shop.Cause;
import dev.wolfpack.engine.shop.LegState;
import dev.wolfpack.engine.shop.MachineState;
import dev.wolfpack.engine.shop.MaintenanceState;
import dev.wolfpack.engine.shop.OrderState;
import dev.wolfpack.engine.shop.Pin;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.Progress;
import dev.wolfpack.engine.shop.ReleasedPlan;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.Leg;
import dev.wolfpack.engine.shop.event.MachineEvent;
import dev.wolfpack.engine.shop.event.OrderEvent;
import dev.wolfpack.engine.shop.event.ShopSettings;
import dev.wolfpack.engine.shop.event.Step;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Engine values in which no two fields agree, so that a mapping which swaps or drops one fails. */
final class Samples {
    static final long T = 1_800_000_000_000L;
    static final ShopSettings SETTINGS = new ShopSettings(
            ShopSettings.Clock.EVENTS,
            ShopSettings.ProgressMode.REPORTED,
            ZoneId.of("Europe/Berlin"),
            List.of(LocalDate.of(2027, 1, 1)),
            StandbyRule.FROM_START,
            Set.of(Criterion.ENERGY),
            11,
            12,
            0.13,
            Map.of(
                    Criterion.MAKESPAN,
                    1.0,
                    Criterion.ENERGY,
                    2.0,
                    Criterion.TARDINESS,
                    3.0,
                    Criterion.DISRUPTION,
                    0.0));
    static final OrderEvent.OrderPlaced ORDER = new OrderEvent.OrderPlaced(
            "WO-1",
            "Flange",
            T + 1,
            T + 2,
            2.5,
            List.of(
                    new Step(
                            10,
                            "Turning",
                            List.of(new Step.Alternative("Mill", 21), new Step.Alternative("Lathe", 22)),
                            false),
                    new Step(20, null, List.of(new Step.Alternative("Not registered", 0)), true)));
    static final MachineEvent.MachineRegistered MACHINE = new MachineEvent.MachineRegistered(
            "Lathe",
            7.5,
            0.5,
            List.of(new Shift(DayOfWeek.SUNDAY, LocalTime.of(22, 0), LocalTime.of(6, 30, 15))),
            List.of(new Setups.Rule("Flange", null, 31), new Setups.Rule(null, "Shaft", 32)));
    static final MachineEvent.MaintenancePlanned WINDOW =
            new MachineEvent.MaintenancePlanned("Oil", "Lathe", T + 3, T + 4, "Yearly");
    static final Leg LEG = new Leg("Mill", "Lathe", 41, 4.2);
    static final List<Placement> PLACEMENTS = List.of(
            new Placement("WO-1", 10, "Lathe", T - 5, T + 6, T + 17),
            new Placement("Forgotten", 20, "Gone", T + 8, T + 8, T + 9));
    static final ReleasedPlan PLAN = new ReleasedPlan(5, 6, T + 7, PLACEMENTS);
    static final List<Cause> CAUSES =
            List.of(new Cause(7, "e7", T + 10, "MachineDown", "Lathe"), new Cause(8, "e8", T, "TransportSet", null));
    static final Score SCORE = new Score(51, new Energy(5.2, 5.3, 5.4), 5.5, 5.6, 57, 58);
    static final List<Limit> LIMITS = List.of(new Limit(Criterion.TARDINESS, Limit.Kind.AT_MOST, 6.1));

    private Samples() {}

    static List<EventBody> bodies() {
        return List.of(
                ORDER,
                new OrderEvent.OrderPlaced("WO-2", null, null, null, 1, List.of()),
                new OrderEvent.OrderCancelled("WO-1"),
                new OrderEvent.OrderHeld("WO-1", "No steel"),
                new OrderEvent.OrderResumed("WO-1"),
                new OrderEvent.OperationStarted("WO-1", 10, "Lathe"),
                new OrderEvent.OperationCompleted("WO-1", 10, "Mill"),
                new OrderEvent.OperationPinned("WO-1", 20, "Mill", T),
                new OrderEvent.OperationUnpinned("WO-1", 20),
                new MachineEvent.ShopConfigured(SETTINGS),
                new MachineEvent.ShopConfigured(ShopSettings.DEFAULTS),
                MACHINE,
                new MachineEvent.MachineRetired("Lathe"),
                new MachineEvent.MachineDown("Lathe", T, "Spindle"),
                new MachineEvent.MachineDown("Lathe", null, null),
                new MachineEvent.MachineUp("Lathe"),
                WINDOW,
                new MachineEvent.MaintenanceCancelled("Oil"),
                new MachineEvent.TransportSet(List.of(LEG)));
    }

    static Snapshot snapshot() {
        List<Breakdown> breakdowns =
                List.of(new Breakdown(T + 11, T + 12, true, "Spindle"), new Breakdown(T + 13, null, false, null));
        List<Progress> progress = List.of(
                new Progress(10, "Mill", T + 14, T + 15, 16, T + 17, true, false),
                new Progress(20, "Elsewhere", T, T, 0, null, false, true));
        return new Snapshot(
                "plant",
                9,
                T + 18,
                3,
                SETTINGS,
                List.of(
                        new MachineState("Lathe", MACHINE, true, T + 19, T + 20, breakdowns, "Shaft", T + 21),
                        new MachineState("Mill", null, false, 0, 0, List.of(), null, 0)),
                List.of(new MaintenanceState("Oil", WINDOW, T + 22), new MaintenanceState("Belt", null, T + 23)),
                List.of(new LegState(LEG, T + 24)),
                List.of(new OrderState(
                        ORDER,
                        T + 25,
                        true,
                        T + 26,
                        new OrderEvent.OrderHeld("WO-1", null),
                        T + 27,
                        List.of(new Pin(10, "Lathe", T + 28, T + 29), new Pin(20, null, null, T + 30)),
                        progress,
                        T + 31)),
                PLAN,
                CAUSES);
    }

    static Front front() {
        List<Placement> others = List.of(
                new Placement("WO-1", 10, "Mill", T + 32, T + 33, T + 35),
                new Placement("Forgotten", 20, "Lathe", T, T, T));
        return new Front(
                "plant",
                9,
                Front.Stage.IMPROVED,
                T + 36,
                Set.of(Criterion.MAKESPAN, Criterion.ENERGY),
                Algorithm.PAPER,
                -37,
                38,
                Map.of(Criterion.MAKESPAN, 3.9),
                List.of(new Front.Offer(SCORE, true, PLACEMENTS), new Front.Offer(SCORE, false, others)));
    }

    static Schedule schedule() {
        Choice choice = new Choice(
                1, true, Method.COMPROMISE, Map.of(Criterion.ENERGY, 1.0), 0.04, List.of(0.2, 0.9), LIMITS, false);
        return new Schedule(
                "plant",
                12,
                9,
                "9-improved",
                T + 40,
                T + 41,
                SCORE,
                List.of(
                        new ScheduledOperation(
                                "WO-1",
                                10,
                                "Turning",
                                "Mill",
                                T + 42,
                                T + 43,
                                T + 44,
                                45,
                                ScheduledOperation.Status.RUNNING,
                                true,
                                false),
                        new ScheduledOperation(
                                "WO-1",
                                20,
                                null,
                                "Lathe",
                                T + 46,
                                T + 47,
                                T + 48,
                                49,
                                ScheduledOperation.Status.PLANNED,
                                false,
                                true)),
                List.of(
                        new OrderOutlook(
                                "WO-1",
                                "Flange",
                                OrderOutlook.Status.BLOCKED,
                                T + 50,
                                T + 51,
                                2.5,
                                T + 52,
                                53,
                                new Wait(Wait.Kind.QUEUE, "Mill", 54, "Queued")),
                        new OrderOutlook("WO-2", null, OrderOutlook.Status.HELD, null, null, 1, null, 0, null)),
                List.of(new Unscheduled("WO-1", 30, "Grinding", Unscheduled.Kind.NEVER_FITS, "Grinder", "Too long")),
                List.of(new BrokenPin("WO-1", 20, "Mill", T + 55, "Down")),
                CAUSES,
                new Reasons(Reasons.Outcome.KEPT, choice, 0.01, true, false, "Kept"));
    }
}
