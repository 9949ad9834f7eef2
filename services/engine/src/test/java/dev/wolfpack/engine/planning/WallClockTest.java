package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.problem.Criterion.ENERGY;
import static dev.wolfpack.engine.problem.Criterion.MAKESPAN;
import static dev.wolfpack.engine.shop.Events.HISTORY;
import static dev.wolfpack.engine.shop.Events.MINUTE;
import static dev.wolfpack.engine.shop.Events.START;
import static dev.wolfpack.engine.shop.Events.at;
import static dev.wolfpack.engine.shop.Events.due;
import static dev.wolfpack.engine.shop.Events.hour;
import static dev.wolfpack.engine.shop.Events.machine;
import static dev.wolfpack.engine.shop.Events.order;
import static dev.wolfpack.engine.shop.Events.step;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.shop.JournalEntry;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.ShopState;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.MachineEvent.ShopConfigured;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.engine.shop.event.ShopSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WallClockTest {
    private static final long PLAN_FROM = START + MINUTE;

    /** Ten hours of work that the fast machine does in parallel with the frugal one, or the frugal one does alone. */
    private static TestShop shop(ShopSettings.ProgressMode mode) {
        TestShop shop =
                TestShop.with(ShopSettings.DEFAULTS.withProgress(mode), machine("Fast", 30), machine("Frugal", 5));
        shop.priorities = Priorities.ofWeights(Map.of(ENERGY, 1.0));
        return shop.send(IntStream.range(0, 10)
                        .mapToObj(index -> order("O" + index, step(1, 1, "Fast", "Frugal")))
                        .toArray(EventBody[]::new))
                .search();
    }

    @Test
    void newWorkStartsALeadTimeAheadOnAWholeMinute() {
        TestShop shop = TestShop.with(ShopSettings.DEFAULTS, machine("Mill")).at(START + 20_500);

        shop.send(order("A", step(1, 1, "Mill"))).assertRuns("A", 1, "Mill", START + 2 * MINUTE, hour(1) + 2 * MINUTE);
    }

    @ParameterizedTest
    @EnumSource
    void prioritiesThatChangeHoursAfterTheLastEventStartNothingInThePast(ShopSettings.ProgressMode mode) {
        TestShop shop = shop(mode).at(hour(3.5));

        shop.prioritize(Priorities.ofWeights(Map.of(MAKESPAN, 1.0)));

        assertThat(shop.schedule.operations())
                .filteredOn(op -> op.machine().equals("Fast"))
                .isNotEmpty()
                .allMatch(op -> op.start() > hour(3.5));
        assertThat(shop.schedule.operations())
                .filteredOn(op -> op.start() < hour(3.5))
                .hasSize(mode == ShopSettings.ProgressMode.ASSUMED ? 4 : 0);
    }

    @Test
    void twoChangesOfPrioritiesWithNoSnapshotBetweenThemKeepWhatTheFirstBegan() {
        TestShop shop = shop(ShopSettings.ProgressMode.ASSUMED).at(hour(0.5));
        shop.prioritize(Priorities.ofWeights(Map.of(MAKESPAN, 1.0)));
        List<Placement> begun =
                shop.placements().stream().filter(op -> op.start() < hour(2.25)).toList();

        shop.at(hour(2.25)).prioritize(Priorities.ofWeights(Map.of(ENERGY, 1.0)));

        assertThat(shop.placements()).containsAll(begun);
        assertThat(shop.tick(hour(2.5)).placements()).containsAll(begun);
    }

    @ParameterizedTest
    @EnumSource
    void whatStartsWithinTheLeadTimeIsNotMoved(ShopSettings.ProgressMode mode) {
        TestShop shop = shop(mode);
        Placement first = shop.placements().stream()
                .filter(op -> op.start() == PLAN_FROM)
                .findFirst()
                .orElseThrow();

        shop.at(START + 30_000)
                .send(due(hour(1), order("Rush", step(1, 1, "Frugal"))))
                .search();

        assertThat(shop.placements()).contains(first);
    }

    @Test
    void aPromptChangeOfPrioritiesReleasesTheFrontsOwnSolution() {
        TestShop shop = shop(ShopSettings.ProgressMode.ASSUMED).at(START + 40_000);

        shop.prioritize(Priorities.ofWeights(Map.of(MAKESPAN, 1.0)));

        assertThat(shop.placements()).isEqualTo(shop.front.solutions().get(0).placements());
    }

    @Test
    void aHistoryWhoseOrdersOvertakeItsConfigurationIsPlannedInItsOwnTime() {
        long then = at("2012-01-02T06:00");
        ShopState state = new ShopState("shop");
        List<EventBody> bodies = List.of(machine("Mill"), order("A", step(1, 1, "Mill")), new ShopConfigured(HISTORY));
        Schedule schedule = null;
        for (EventBody body : bodies) {
            state.apply(
                    new JournalEntry.EventReceived(START, new ShopEvent("e" + state.version(), "shop", then, body)));
            if (schedule != null) {
                state.apply(new JournalEntry.PlanReleased(START, schedule.releasedPlan()));
            }
            schedule = Decision.onFront(
                    state.snapshot(), Fronts.quick(state.snapshot()), Priorities.NONE, schedule, START);
        }

        assertThat(schedule.operations()).extracting(ScheduledOperation::start).containsExactly(then);
    }
}
