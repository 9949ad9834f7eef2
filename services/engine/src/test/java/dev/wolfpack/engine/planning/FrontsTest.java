package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.problem.Criterion.ENERGY;
import static dev.wolfpack.engine.problem.Criterion.MAKESPAN;
import static dev.wolfpack.engine.shop.Events.hour;
import static dev.wolfpack.engine.shop.Events.machine;
import static dev.wolfpack.engine.shop.Events.order;
import static dev.wolfpack.engine.shop.Events.step;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.SearchSettings;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineDown;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FrontsTest {
    private static Snapshot snapshot() {
        TestShop shop = TestShop.with(machine("M1", 5), machine("M2", 12), machine("M3", 30));
        shop.send(IntStream.range(0, 8)
                .mapToObj(
                        i -> order("O" + i, step(1, 1 + i % 3, "M1", "M2", "M3"), step(2, 1 + i % 4, "M1", "M2", "M3")))
                .toArray(EventBody[]::new));
        return shop.at(hour(0.5))
                .send(new MachineDown("M2", hour(3), null))
                .state
                .snapshot();
    }

    private static Front search(Algorithm algorithm, long evaluations, int threads) {
        SearchSettings settings = new SearchSettings(algorithm, 7, Budget.ofEvaluations(evaluations), threads);
        return Fronts.improved(snapshot(), settings, Monitor.NONE);
    }

    @ParameterizedTest
    @EnumSource
    void theMinimalRepairIsOnOfferAndNoSolutionBeatsTheBounds(Algorithm algorithm) {
        Front front = search(algorithm, 5_000, 1);

        assertThat(front.solutions())
                .filteredOn(Front.Offer::repair)
                .isEqualTo(Fronts.quick(snapshot()).solutions());
        assertThat(front.lowerBounds()).containsOnlyKeys(MAKESPAN, ENERGY);
        front.lowerBounds()
                .forEach(
                        (criterion, bound) -> assertThat(best(front, criterion)).isGreaterThan(bound - 1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void aFrontIsReproducedFromItsSnapshotSeedAndEvaluations(Algorithm algorithm) {
        Front front = search(algorithm, 5_000, 1);

        assertThat(search(front.algorithm(), front.evaluations(), 2)).isEqualTo(front);
    }

    @Test
    void thinningKeepsTheRepairAndTheBestOfEachObjective() {
        Front front = search(Algorithm.WOLFPACK, 20_000, 1);

        Front thin = front.thinnedTo(3);

        assertThat(front.solutions()).hasSizeGreaterThan(5).containsSubsequence(thin.solutions());
        assertThat(thin.solutions()).hasSize(3).anyMatch(Front.Offer::repair);
        assertThat(best(thin, MAKESPAN)).isEqualTo(best(front, MAKESPAN));
        assertThat(best(thin, ENERGY)).isEqualTo(best(front, ENERGY));
        assertThat(front.thinnedTo(5).thinnedTo(3)).isEqualTo(thin);
        assertThat(front.thinnedTo(1).solutions()).allMatch(Front.Offer::repair);
    }

    private static double best(Front front, Criterion criterion) {
        return front.solutions().stream()
                .mapToDouble(offer -> offer.score().value(criterion))
                .min()
                .orElseThrow();
    }
}
