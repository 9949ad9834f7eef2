package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.planning.ScheduledOperation.Status.DONE;
import static dev.wolfpack.engine.planning.ScheduledOperation.Status.INTERRUPTED;
import static dev.wolfpack.engine.planning.ScheduledOperation.Status.PLANNED;
import static dev.wolfpack.engine.planning.ScheduledOperation.Status.RUNNING;
import static dev.wolfpack.engine.shop.Events.HISTORY;
import static dev.wolfpack.engine.shop.Events.HOUR;
import static dev.wolfpack.engine.shop.Events.START;
import static dev.wolfpack.engine.shop.Events.hour;
import static dev.wolfpack.engine.shop.Events.machine;
import static dev.wolfpack.engine.shop.Events.making;
import static dev.wolfpack.engine.shop.Events.order;
import static dev.wolfpack.engine.shop.Events.released;
import static dev.wolfpack.engine.shop.Events.step;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.problem.Setups;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.Leg;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineDown;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineRegistered;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineUp;
import dev.wolfpack.engine.shop.event.MachineEvent.TransportSet;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationCompleted;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationStarted;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderCancelled;
import dev.wolfpack.engine.shop.event.ShopSettings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgressTest {
    private static final ShopSettings REPORTED = HISTORY.withProgress(ShopSettings.ProgressMode.REPORTED);
    private static final EventBody NOTHING = new MachineUp("M3");

    /** Step 1 is planned on M1 from hour 0 to 2, and step 2 on M3 from 2 to 5. From M2 the way to M3 takes an hour. */
    private static TestShop shop(ShopSettings settings) {
        return TestShop.with(
                settings,
                machine("M1"),
                machine("M2"),
                machine("M3"),
                new TransportSet(List.of(new Leg("M2", "M3", HOUR, 2))),
                order("A", step(1, 2, "M1", "M2"), step(2, 3, "M3")));
    }

    @Test
    void assumedProgressFollowsTheReleasedPlan() {
        TestShop shop = shop(HISTORY).at(hour(3)).send(NOTHING);

        assertThat(shop.schedule.operations())
                .extracting(ScheduledOperation::status)
                .containsExactly(DONE, RUNNING);
        shop.assertRuns("A", 2, "M3", hour(2), hour(5));
        assertThat(shop.schedule.score().energy().total()).isEqualTo(20);
    }

    @Test
    void reportedProgressSlidesAnOperationThatIsOverdue() {
        TestShop shop = shop(REPORTED).at(hour(3)).send(NOTHING);

        shop.assertRuns("A", 1, "M1", hour(3), hour(5));
        assertThat(shop.operation("A", 1).status()).isEqualTo(PLANNED);
    }

    @ParameterizedTest
    @EnumSource
    void aStartOnAnotherMachineWinsAndTheWorkpieceTravelsFromThere(ShopSettings.ProgressMode mode) {
        TestShop shop = shop(HISTORY.withProgress(mode)).at(hour(0.5)).send(new OperationStarted("A", 1, "M2"));

        shop.assertRuns("A", 1, "M2", hour(0.5), hour(2.5));
        shop.assertRuns("A", 2, "M3", hour(3.5), hour(6.5));
        assertThat(shop.schedule.score().energy().transport()).isEqualTo(2);
    }

    @Test
    void aStartOnAMachineThatIsNeitherEligibleNorRegisteredIsStillAFact() {
        TestShop shop = shop(REPORTED).send(new OperationStarted("A", 1, "Bench"));

        shop.assertRuns("A", 1, "Bench", START, hour(2));
    }

    @ParameterizedTest
    @EnumSource
    void stepTwoReportedBeforeStepOneFinishesStepOne(ShopSettings.ProgressMode mode) {
        TestShop shop = shop(HISTORY.withProgress(mode)).at(hour(1.5)).send(new OperationStarted("A", 2, "M3"));
        assertThat(shop.schedule.operations())
                .extracting(ScheduledOperation::status)
                .containsExactly(DONE, RUNNING);

        shop.record("late start", hour(0.25), new OperationStarted("A", 1, "M2"));
        shop.record("late end", hour(1.25), new OperationCompleted("A", 1, null));

        shop.repair().assertRuns("A", 1, "M2", hour(0.25), hour(1.25));
        shop.assertRuns("A", 2, "M3", hour(1.5), hour(4.5));
    }

    @Test
    void aCompletionWithNoStartIsTakenToHaveRunForItsWorkContent() {
        TestShop shop = shop(REPORTED).at(hour(3)).send(new OperationCompleted("A", 1, null));

        shop.assertRuns("A", 1, "M1", hour(1), hour(3));
        shop.assertRuns("A", 2, "M3", hour(3), hour(6));
    }

    @Test
    void aCompletionThatOvertakesItsStartGivesTheSameResult() {
        TestShop shop = shop(REPORTED).at(hour(3)).send(new OperationCompleted("A", 1, null));

        shop.record("start", hour(0.5), new OperationStarted("A", 1, "M2"));

        shop.repair().assertRuns("A", 1, "M2", hour(0.5), hour(3));
    }

    @Test
    void anOverrunSlidesWhatFollowsIt() {
        TestShop shop = shop(REPORTED).send(new OperationStarted("A", 1, "M1"));

        shop.at(hour(4)).send(NOTHING);

        assertThat(shop.operation("A", 1).status()).isEqualTo(RUNNING);
        shop.assertRuns("A", 1, "M1", START, hour(4));
        shop.assertRuns("A", 2, "M3", hour(4), hour(7));
    }

    @Test
    void aCompletionLaterThanAssumedTakesBackTheNextStep() {
        TestShop shop = shop(HISTORY).at(hour(3)).send(NOTHING);

        shop.at(hour(4)).send(new OperationCompleted("A", 1, null));

        shop.assertRuns("A", 1, "M1", START, hour(4));
        shop.assertRuns("A", 2, "M3", hour(4), hour(7));
    }

    @Test
    void whenTheFloorSwapsTwoOrdersTheOneThatWasOnlyAssumedIsPlannedAgain() {
        TestShop shop = shop(HISTORY).send(order("B", step(1, 1, "M1")));

        shop.at(hour(0.25)).send(new OperationStarted("B", 1, "M1"));

        shop.assertRuns("A", 1, "M1", hour(1.25), hour(3.25));
    }

    @Test
    void runningWorkPausesOverABreakdown() {
        TestShop shop = shop(HISTORY).at(hour(1)).send(new MachineDown("M1", hour(4), "spindle"));
        shop.assertRuns("A", 1, "M1", START, hour(5));

        shop.at(hour(2)).send(new MachineUp("M1")).assertRuns("A", 1, "M1", START, hour(3));
    }

    @Test
    void runningWorkOnAMachineWithNoRepairTimeIsInterruptedUntilItIsUp() {
        TestShop shop = shop(HISTORY).at(hour(1)).send(new MachineDown("M1", null, null));
        shop.at(hour(9)).send(NOTHING);
        assertThat(shop.operation("A", 1).status()).isEqualTo(INTERRUPTED);
        assertThat(shop.schedule.unscheduled().get(0).text()).contains("step 2 waits for step 1", "'M1' is down");

        shop.at(hour(10)).send(new MachineUp("M1"));

        shop.assertRuns("A", 1, "M1", START, hour(11));
        shop.assertRuns("A", 2, "M3", hour(11), hour(14));
    }

    @Test
    void aBreakdownThatIsReportedLateTakesBackWhatWasAssumedSince() {
        TestShop shop = shop(HISTORY).at(hour(3)).send(NOTHING);

        shop.record("late", hour(1), new MachineDown("M1", hour(6), null));

        shop.repair().assertRuns("A", 1, "M1", START, hour(7));
        shop.assertRuns("A", 2, "M3", hour(7), hour(10));
    }

    @Test
    void whereProgressIsReportedAnOverdueRepairSlidesUntilWorkStarts() {
        TestShop shop = shop(REPORTED).send(new OperationStarted("A", 1, "M1"));
        shop.at(hour(1)).send(new MachineDown("M1", hour(2), null));

        shop.at(hour(6)).send(NOTHING).assertRuns("A", 1, "M1", START, hour(7));

        shop.at(hour(8)).send(new OperationStarted("A", 1, "M1"));
        shop.at(hour(8.5)).send(NOTHING).assertRuns("A", 1, "M1", START, hour(9));
    }

    @Test
    void aChangeOfRoutingKeepsWhatHasBegun() {
        TestShop shop = shop(HISTORY).at(hour(1));

        shop.send(order("A", step(1, 9, "M2"), step(2, 1, "M2")));

        shop.assertRuns("A", 1, "M1", START, hour(2));
        shop.assertRuns("A", 2, "M2", hour(2), hour(3));
    }

    @Test
    void aStepAddedBeforeOneThatHasBegunIsDoneAfterItAndNeverLost() {
        TestShop shop = shop(HISTORY).at(hour(1)).send(order("A", step(0, 4, "M2"), step(1, 2, "M1")));

        shop.at(hour(2)).send(new OperationCompleted("A", 1, null)).assertRuns("A", 0, "M2", hour(2), hour(6));

        shop.at(hour(3)).send(new MachineDown("M2", hour(4), null)).assertRuns("A", 0, "M2", hour(2), hour(7));
        shop.assertRuns("A", 1, "M1", START, hour(2));
    }

    @Test
    void aCancelLetsRunningWorkFinishAndDropsTheRest() {
        TestShop shop = shop(HISTORY).at(hour(1)).send(new OrderCancelled("A"));

        assertThat(shop.placements()).containsExactly(new Placement("A", 1, "M1", START, START, hour(2)));
        assertThat(shop.outlook("A").status()).isEqualTo(OrderOutlook.Status.CANCELLED);
    }

    @Test
    void aSetupOccupiesTheMachineDrawsItsPowerAndIsNotRepeatedOnceBegun() {
        TestShop shop = TestShop.with(
                new MachineRegistered("Press", 10, 0, List.of(), List.of(new Setups.Rule("red", "blue", 2 * HOUR))),
                making("red", order("A", step(1, 1, "Press"))),
                released(hour(1), making("blue", order("B", step(1, 1, "Press")))));
        Placement planned = new Placement("B", 1, "Press", hour(1), hour(3), hour(4));
        assertThat(shop.operation("B", 1).placement()).isEqualTo(planned);
        assertThat(shop.schedule.score().energy().processing()).isEqualTo(40);

        shop.at(hour(2)).send(NOTHING).search();

        assertThat(shop.operation("B", 1).placement()).isEqualTo(planned);
        assertThat(shop.schedule.score().energy().processing()).isEqualTo(20);
    }
}
