package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.problem.Criterion.ENERGY;
import static dev.wolfpack.engine.problem.Criterion.MAKESPAN;
import static dev.wolfpack.engine.problem.Criterion.TARDINESS;
import static dev.wolfpack.engine.shop.Events.HOUR;
import static dev.wolfpack.engine.shop.Events.START;
import static dev.wolfpack.engine.shop.Events.daily;
import static dev.wolfpack.engine.shop.Events.due;
import static dev.wolfpack.engine.shop.Events.hour;
import static dev.wolfpack.engine.shop.Events.machine;
import static dev.wolfpack.engine.shop.Events.order;
import static dev.wolfpack.engine.shop.Events.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.wolfpack.engine.shop.Cause;
import dev.wolfpack.engine.shop.event.Leg;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineDown;
import dev.wolfpack.engine.shop.event.MachineEvent.TransportSet;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationPinned;
import dev.wolfpack.engine.shop.event.OrderEvent.OrderPlaced;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplanationTest {

    private static void assertWait(TestShop shop, Wait.Kind kind, String machine, double hours) {
        Wait wait = shop.outlook("Late").mainWait();
        assertThat(tuple(wait.kind(), wait.machine(), (double) wait.millis() / HOUR))
                .isEqualTo(tuple(kind, machine, hours));
    }

    @Test
    void aLateOrderNamesTheQueueThatHeldItEvenOverNights() {
        TestShop shop = TestShop.with(
                machine("Saw"), machine("Mill", daily("08:00", "16:00")), order("Big", step(1, 20, "Mill")));

        shop.at(hour(1)).send(due(hour(8), order("Late", step(1, 1, "Saw"), step(2, 1, "Mill"))));

        assertWait(shop, Wait.Kind.QUEUE, "Mill", 50);
        assertThat(shop.outlook("Late").lateBy()).isEqualTo(45 * HOUR);
        assertThat(shop.outlook("Late").mainWait().text()).isEqualTo("It waits 50 h in the queue of machine 'Mill'.");
        assertThat(shop.outlook("Big").mainWait()).isNull();
    }

    @Test
    void aLateOrderNamesTheDowntimeThatHeldIt() {
        TestShop shop = TestShop.with(
                machine("Mill", daily("08:00", "16:00")), due(hour(4), order("Late", step(1, 2, "Mill"))));

        shop.at(hour(1)).send(new MachineDown("Mill", hour(49), null));

        assertWait(shop, Wait.Kind.DOWNTIME, "Mill", 48);
    }

    @Test
    void aLateOrderNamesTheClosedHoursThatHeldIt() {
        TestShop shop = TestShop.with(
                machine("Mill", daily("08:00", "16:00")), due(hour(12), order("Late", step(1, 9, "Mill"))));

        assertWait(shop, Wait.Kind.CLOSED_HOURS, "Mill", 16);
    }

    @Test
    void aDueDateThatCouldNeverBeMetIsCalledThat() {
        TestShop shop = TestShop.with(
                machine("Saw"),
                machine("Mill"),
                new TransportSet(List.of(new Leg("Saw", "Mill", HOUR, 0))),
                due(hour(4), order("Late", step(1, 2, "Saw"), step(2, 3, "Mill"))));

        assertWait(shop, Wait.Kind.IMPOSSIBLE_DUE_DATE, null, 2);
    }

    @Test
    void aWaitOnAFreeMachineIsNotBlamedOnAQueue() {
        TestShop shop = TestShop.with(
                machine("Mill"),
                due(hour(4), order("Late", step(1, 2, "Mill"))),
                new OperationPinned("Late", 1, "Mill", hour(6)));

        assertWait(shop, Wait.Kind.NOT_STARTED, "Mill", 6);
    }

    @Test
    void aScheduleNamesTheEventsThatCausedItAndCountsTheOperationsThatMoved() {
        TestShop shop = TestShop.with(
                machine("Saw"), machine("Mill"), order("A", step(1, 1, "Saw"), step(2, 1, "Mill"), step(3, 1, "Saw")));

        shop.record("fault", START, new MachineDown("Mill", hour(3), null));
        shop.repair();

        assertThat(shop.schedule.causes())
                .extracting(Cause::eventId, Cause::type, Cause::subject)
                .containsExactly(tuple("fault", "MachineDown", "Mill"));
        assertThat(shop.schedule.operations())
                .extracting(ScheduledOperation::moved)
                .containsExactly(false, true, true);
        assertThat(shop.schedule.score().moved()).isEqualTo(2);
        assertThat(shop.schedule.reasons().text()).contains("2 operations moved");
        assertThat(shop.search().schedule.causes()).extracting(Cause::eventId).containsExactly("fault");
    }

    @Test
    void tardinessIsWeightedAndIsAnObjectiveOnlyWhereThereAreDueDates() {
        TestShop shop = TestShop.with(machine("Mill"), order("A", step(1, 3, "Mill")));
        assertThat(shop.front.objectives()).containsExactly(MAKESPAN, ENERGY);

        shop.send(new OrderPlaced("A", null, null, hour(1), 2.5, List.of(step(1, 3, "Mill"))));

        assertThat(shop.front.objectives()).containsExactly(MAKESPAN, ENERGY, TARDINESS);
        assertThat(shop.schedule.score().value(TARDINESS)).isEqualTo(5);
    }
}
