package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.shop.Events.START;
import static dev.wolfpack.engine.shop.Events.hour;
import static dev.wolfpack.engine.shop.Events.machine;
import static dev.wolfpack.engine.shop.Events.order;
import static dev.wolfpack.engine.shop.Events.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineDown;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineRetired;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineUp;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationPinned;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderHeld;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderResumed;
import org.junit.jupiter.api.Test;

class BlockedWorkTest {

    @Test
    void anEmptyShopIsAnsweredWithoutASearch() {
        TestShop shop = TestShop.with();
        shop.evaluations = Budget.UNLIMITED;

        shop.search();

        assertThat(shop.front.evaluations()).isZero();
        assertThat(shop.schedule.operations()).isEmpty();
        assertThat(shop.schedule.score().makespan()).isZero();
    }

    @Test
    void aShopInWhichEverythingIsPinnedIsAnsweredWithoutASearch() {
        TestShop shop = TestShop.with(
                machine("M1"),
                machine("M2"),
                order("A", step(1, 1, "M1", "M2"), step(2, 1, "M1", "M2")),
                new OperationPinned("A", 1, "M2", hour(2)),
                new OperationPinned("A", 2, "M1", hour(5)));
        shop.evaluations = Budget.UNLIMITED;

        shop.search();

        assertThat(shop.front.evaluations()).isZero();
        shop.assertRuns("A", 1, "M2", hour(2), hour(3));
        shop.assertRuns("A", 2, "M1", hour(5), hour(6));
    }

    @Test
    void aPinOnAMachineThatThenFailsIsReportedAndHoldsAgainAfterTheRepair() {
        TestShop shop = TestShop.with(
                machine("M1"),
                machine("M2"),
                order("A", step(1, 1, "M1", "M2")),
                new OperationPinned("A", 1, "M2", hour(4)));

        shop.send(new MachineDown("M2", hour(6), null)).search().assertRuns("A", 1, "M2", hour(6), hour(7));
        assertThat(shop.schedule.brokenPins().get(0).text()).contains("2 h after its pin");

        shop.send(new MachineDown("M2", null, null));
        assertThat(shop.schedule.operations()).isEmpty();
        assertThat(shop.schedule.brokenPins().get(0).text()).contains("is pinned", "'M2' is down");

        shop.at(hour(1)).send(new MachineUp("M2")).assertRuns("A", 1, "M2", hour(4), hour(5));
        assertThat(shop.schedule.brokenPins()).isEmpty();
    }

    @Test
    void aPinOnAMachineThatIsNotEligibleIsIgnoredAndReported() {
        TestShop shop = TestShop.with(
                machine("Lathe 9"), order("A", step(1, 1, "Lathe 9")), new OperationPinned("A", 1, "Lathe9", hour(4)));

        shop.assertRuns("A", 1, "Lathe 9", START, hour(1));
        assertThat(shop.schedule.brokenPins().get(0).text()).contains("ignored", "Did you mean 'Lathe 9'?");
    }

    @Test
    void whenTheOnlyEligibleMachineIsDownWithNoRepairTimeTheRestGoesOnAndTheWorkReturns() {
        TestShop shop = TestShop.with(
                machine("Saw"),
                machine("Oven"),
                order("A", step(1, 1, "Saw"), step(2, 1, "Oven")),
                new MachineDown("Oven", null, null));
        shop.assertRuns("A", 1, "Saw", START, hour(1));
        assertThat(shop.schedule.unscheduled())
                .extracting(Unscheduled::step, Unscheduled::kind, Unscheduled::machine)
                .containsExactly(tuple(2, Unscheduled.Kind.MACHINE_DOWN, "Oven"));
        assertThat(shop.outlook("A").status()).isEqualTo(OrderOutlook.Status.BLOCKED);

        shop.at(hour(5)).send(new MachineUp("Oven")).assertRuns("A", 2, "Oven", hour(5), hour(6));
    }

    @Test
    void anOrderThatArrivesBeforeItsMachineIsScheduledOnceThatIsRegistered() {
        TestShop shop = TestShop.with(machine("Lathe 9"), order("WO-17", step(2, 1, "Lathe9")));
        assertThat(shop.schedule.unscheduled().get(0).text())
                .isEqualTo("Order 'WO-17' step 2 has no machine to run on."
                        + " Machine 'Lathe9' is not registered. Did you mean 'Lathe 9'?");

        shop.send(machine("Lathe9")).assertRuns("WO-17", 2, "Lathe9", START, hour(1));
    }

    @Test
    void aRetiredMachineFinishesItsRunningWorkAndStartsNoMore() {
        TestShop shop = TestShop.with(machine("Old"), order("A", step(1, 2, "Old"), step(2, 2, "Old")));

        shop.at(hour(1)).send(new MachineRetired("Old"));

        shop.assertRuns("A", 1, "Old", START, hour(2));
        assertThat(shop.schedule.unscheduled())
                .extracting(Unscheduled::kind)
                .containsExactly(Unscheduled.Kind.MACHINE_RETIRED);
    }

    @Test
    void aHeldOrderIsListedWithItsReasonUntilItIsResumed() {
        TestShop shop = TestShop.with(machine("Saw"), order("A", step(1, 1, "Saw")), new OrderHeld("A", "no steel"));
        assertThat(shop.schedule.unscheduled().get(0).text()).contains("on hold (no steel)");
        assertThat(shop.outlook("A").status()).isEqualTo(OrderOutlook.Status.HELD);

        shop.at(hour(3)).send(new OrderResumed("A")).assertRuns("A", 1, "Saw", hour(3), hour(4));
    }
}
