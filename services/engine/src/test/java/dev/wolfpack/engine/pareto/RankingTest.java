package dev.wolfpack.engine.pareto;

import static dev.wolfpack.engine.pareto.IndicatorsTest.points;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RankingTest {
    @Property(seed = "1", tries = 100)
    void eachLayerIsWhatNothingLeftDominates(@ForAll long seed) {
        List<double[]> left = new ArrayList<>(
                points(3, new Random(seed).ints(90, 0, 5).asDoubleStream().toArray()));
        for (List<double[]> layer : Ranking.layers(List.copyOf(left), point -> point)) {
            assertThat(layer)
                    .containsExactlyInAnyOrderElementsOf(left.stream()
                            .filter(point -> left.stream().noneMatch(other -> Dominance.dominates(other, point)))
                            .toList());
            left.removeAll(layer);
        }
        assertThat(left).isEmpty();
    }

    @Test
    void crowdingSumsTheScaledGapsBetweenNeighbours() {
        assertThat(Ranking.crowding(points(2, 0, 80, 1, 40, 2, 20, 8, 0)))
                .containsExactly(
                        Double.POSITIVE_INFINITY, 2 / 8.0 + 60 / 80.0, 7 / 8.0 + 40 / 80.0, Double.POSITIVE_INFINITY);
    }

    @Test
    void theEndsRankFirstAndDominatedPointsLast() {
        assertThat(Ranking.bestFirst(points(2, 9, 90, 1, 40, 0, 80, 2, 20, 8, 0), point -> point))
                .containsExactlyElementsOf(points(2, 0, 80, 8, 0, 2, 20, 1, 40, 9, 90));
    }

    @Test
    void aFrontKeepsOneOfEqualPoints() {
        assertThat(Dominance.front(points(2, 2, 2, 1, 3, 1, 2, 1, 2, 3, 1)))
                .containsExactlyElementsOf(points(2, 1, 2, 3, 1));
    }
}
