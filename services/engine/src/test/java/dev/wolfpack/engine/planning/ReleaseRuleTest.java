package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.problem.Criterion.ENERGY;
import static dev.wolfpack.engine.problem.Criterion.MAKESPAN;
import static dev.wolfpack.engine.shop.Events.DAY;
import static dev.wolfpack.engine.shop.Events.HISTORY;
import static dev.wolfpack.engine.shop.Events.HOUR;
import static dev.wolfpack.engine.shop.Events.START;
import static dev.wolfpack.engine.shop.Events.hour;
import static dev.wolfpack.engine.shop.Events.machine;
import static dev.wolfpack.engine.shop.Events.order;
import static dev.wolfpack.engine.shop.Events.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wolfpack.engine.choice.DirectChoice;
import dev.wolfpack.engine.choice.Limit;
import dev.wolfpack.engine.choice.Method;
import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.shop.Cause;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineDown;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineRetired;
import dev.wolfpack.engine.shop.event.ShopSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReleaseRuleTest {
    private static final Priorities FRUGAL = Priorities.ofWeights(Map.of(ENERGY, 1.0));
    private static final Priorities FAST = Priorities.ofWeights(Map.of(MAKESPAN, 1.0));

    /** Six orders of an hour each. "New" is not registered yet, so all of them are planned on "Old". */
    private static TestShop shop(ShopSettings settings, Priorities priorities) {
        TestShop shop = TestShop.with(settings, machine("Old", 100));
        shop.priorities = priorities;
        return shop.send(IntStream.range(0, 6)
                        .mapToObj(index -> order("O" + index, step(1, 1, "Old", "New")))
                        .toArray(EventBody[]::new))
                .search();
    }

    private static long on(String machine, TestShop shop) {
        return shop.placements().stream()
                .filter(op -> op.machine().equals(machine))
                .count();
    }

    @Test
    void anEventThatChangesNothingThatMattersMovesNothing() {
        TestShop shop = shop(HISTORY, Priorities.NONE).send(machine("New", 40)).search();
        List<Placement> before = shop.placements();

        shop.at(hour(0.5)).send(machine("Unused", 1));
        assertThat(shop.placements()).isEqualTo(before);

        assertThat(shop.search().placements()).isEqualTo(before);
        assertThat(shop.schedule.reasons().outcome()).isEqualTo(Reasons.Outcome.KEPT);
    }

    @Test
    void aSmallGainIsNotWorthTheChangeThoughItSpansTheWholeFront() {
        TestShop shop = shop(HISTORY, FRUGAL).send(machine("New", 99)).search();

        assertThat(on("New", shop)).isZero();
        assertThat(shop.schedule.reasons().outcome()).isEqualTo(Reasons.Outcome.KEPT);
        assertThat(shop.schedule.reasons().gain()).isCloseTo(0.01, within(1e-9));
    }

    @Test
    void aLargeGainReplacesThePlan() {
        TestShop shop = shop(HISTORY, FRUGAL).send(machine("New", 90));
        assertThat(on("New", shop)).isZero();

        assertThat(on("New", shop.search())).isEqualTo(6);
        assertThat(shop.schedule.reasons().outcome()).isEqualTo(Reasons.Outcome.IMPROVED);
        assertThat(shop.schedule.reasons().gain()).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void theShopSetsWhatGainIsWorthAChange() {
        TestShop shop = shop(HISTORY.withMinimumGain(0.005), FRUGAL)
                .send(machine("New", 99))
                .search();

        assertThat(on("New", shop)).isEqualTo(6);
    }

    @Test
    void aFirstDispatchGivesWayToTheFirstSearch() {
        TestShop shop = TestShop.with(machine("Old", 100), machine("New", 99));
        shop.priorities = FRUGAL;
        shop.search().send(order("A", step(1, 1, "Old", "New")), order("B", step(1, 1, "Old", "New")));
        assertThat(on("New", shop)).isEqualTo(1);

        assertThat(on("New", shop.search())).isEqualTo(2);
    }

    @Test
    void changedPrioritiesApplyAtOnceOnTheSameFrontWhateverTheGain() {
        TestShop shop = shop(HISTORY, FRUGAL).send(machine("New", 99)).search();
        String front = shop.schedule.frontId();

        assertThat(on("New", shop.prioritize(FRUGAL))).isEqualTo(6);
        assertThat(on("New", shop.prioritize(FAST))).isEqualTo(3);
        assertThat(shop.schedule.frontId()).isEqualTo(front);
        assertThat(shop.schedule.causes()).extracting(Cause::type).containsExactly("Priorities");
    }

    @Test
    void prioritiesThatMeetOnlyAQuickFrontApplyToTheImprovedOne() {
        TestShop shop = shop(HISTORY, FAST).send(machine("New", 99)).prioritize(FRUGAL);

        assertThat(on("New", shop.search())).isEqualTo(6);
    }

    @Test
    void aPlanThatBreaksAHardLimitIsReplaced() {
        Priorities limited = new Priorities(
                List.of(),
                FRUGAL.weights(),
                Method.GREY_RELATIONAL,
                List.of(new Limit(MAKESPAN, Limit.Kind.AT_MOST, 4)),
                null);
        TestShop shop = shop(HISTORY, limited);
        assertThat(shop.schedule.reasons().choice().limitsMet()).isFalse();

        shop.send(machine("New", 200)).search();

        assertThat(on("New", shop)).isEqualTo(2);
    }

    @Test
    void aDirectChoiceIsReleasedAndOutlastsLaterSearches() {
        TestShop shop = shop(HISTORY, FRUGAL).send(machine("New", 50)).search();
        List<Placement> fastest = shop.front.solutions().get(0).placements();

        shop.prioritize(choosing(shop.front.id(), 0));
        assertThat(shop.placements()).isEqualTo(fastest);
        assertThat(shop.priorities.weights()).isEqualTo(FRUGAL.weights());

        assertThat(shop.send(machine("Unused")).search().placements()).isEqualTo(fastest);
    }

    @Test
    void aDirectChoiceOfAnotherFrontOrOfNoSolutionIsRefused() {
        Front front = shop(HISTORY, FRUGAL).front;

        assertThat(Decision.choiceFault(front, choosing("1-quick", 0)).orElseThrow())
                .contains("'1-quick'", front.id());
        assertThat(Decision.choiceFault(front, choosing(front.id(), 7)).orElseThrow())
                .contains("no solution 7");
    }

    @Test
    void theFrozenHorizonKeepsNearWorkInEverySolution() {
        TestShop shop = shop(HISTORY.withFrozenHorizon(2 * HOUR), FRUGAL);
        List<Placement> near =
                shop.placements().stream().filter(op -> op.start() < hour(2)).toList();

        shop.send(machine("New", 10)).search();

        assertThat(near).hasSize(2);
        assertThat(shop.front.solutions()).allMatch(offer -> offer.placements().containsAll(near));
        assertThat(on("New", shop)).isEqualTo(4);
    }

    @Test
    void aQuickRepairsNewWorkDoesNotFreezeBeforeTheSearchHasAnswered() {
        TestShop shop = TestShop.with(HISTORY.withFrozenHorizon(DAY), machine("Old", 100), machine("New", 90));
        shop.priorities = FRUGAL;
        shop.send(order("A", step(1, 1, "Old", "New")), order("B", step(1, 1, "Old", "New")));
        assertThat(on("New", shop)).isEqualTo(1);

        assertThat(on("New", shop.search())).isEqualTo(2);
        assertThat(on("New", shop.prioritize(FAST))).isEqualTo(2);
    }

    @Test
    void frozenWorkSlidesOverABreakdownAndLeavesAMachineThatIsGone() {
        TestShop shop = shop(HISTORY.withFrozenHorizon(DAY), FRUGAL).send(machine("New", 10));

        shop.send(new MachineDown("Old", hour(1), null)).search();
        assertThat(on("Old", shop)).isEqualTo(6);
        assertThat(shop.schedule.score().makespan()).isEqualTo(7 * HOUR);

        assertThat(on("New", shop.send(new MachineRetired("Old")))).isEqualTo(6);
    }

    @Test
    void aQuickFrontFromBeforeTheLastReleaseDoesNotUndoIt() {
        TestShop shop = shop(HISTORY, FRUGAL).send(machine("New", 50));
        shop.record(machine("Unused"));
        Snapshot unaware = shop.state.snapshot();
        shop.search();

        Schedule next = Decision.onFront(unaware, Fronts.quick(unaware), FRUGAL, shop.schedule, START);

        assertThat(next.operations()).hasSize(6).allMatch(op -> op.machine().equals("New") && !op.moved());
    }

    private static Priorities choosing(String front, int solution) {
        return new Priorities(
                List.of(), Map.of(), Method.GREY_RELATIONAL, List.of(), new DirectChoice(front, solution));
    }
}
