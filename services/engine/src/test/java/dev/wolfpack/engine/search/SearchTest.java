package dev.wolfpack.engine.search;

import static dev.wolfpack.engine.problem.Energy.HOUR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Committed;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Machine;
import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Order;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Score;
import dev.wolfpack.engine.problem.SeededShops;
import dev.wolfpack.engine.problem.Solution;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.problem.Transport;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Assertions are on, so every leg of these searches is also held against the plain validator and scorer. */
class SearchTest {
    @Property(seed = "1", tries = 150)
    void noSolutionBeatsTheBoundsAndNoneKeepsPinsWorseThanTheRepair(@ForAll long seed) {
        Problem problem = disturbed(SeededShops.running(seed));
        SearchResult result = search(problem, Budget.ofEvaluations(6_000), 1);

        assertThat(result.solutions()).extracting(Solution::score).allSatisfy(score -> {
            assertThat(score.makespan()).isGreaterThanOrEqualTo(result.bounds().makespan());
            assertThat(score.energy().total())
                    .isGreaterThanOrEqualTo(result.bounds().energy() - 1e-9);
            assertThat(score.pinSlip())
                    .isLessThanOrEqualTo(Repair.of(problem).score().pinSlip());
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 12})
    void anyNumberOfThreadsGivesTheSameFront(int threads) {
        for (Problem problem : List.of(disturbed(SeededShops.running(5)), disturbed(SeededShops.crowded(threads)))) {
            Budget budget = Budget.ofEvaluations(50_001);

            assertThat(search(problem, budget, threads)).isEqualTo(search(problem, budget, 1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 300})
    void aTimedRunIsReproducedByItsEvaluations(int millis) {
        Problem problem = SeededShops.crowded(1);
        SearchResult timed = search(problem, Budget.ofTime(Duration.ofMillis(millis)), 2);

        assertThat(search(problem, Budget.ofEvaluations(timed.evaluations()), 1))
                .isEqualTo(timed);
    }

    @ParameterizedTest
    @EnumSource
    void aSearchWithoutLimitsEndsWhenCancelled(Algorithm algorithm) {
        Monitor cancelsOnceUnderWay = new Monitor() {
            private volatile boolean underWay;

            @Override
            public boolean cancelled() {
                return underWay;
            }

            @Override
            public void progress(double share, long evaluations, int frontSize) {
                underWay = true;
            }
        };
        var settings = new SearchSettings(algorithm, 1, Budget.ofEvaluations(Budget.UNLIMITED), 2);

        assertThatThrownBy(() -> Search.run(SeededShops.running(5), settings, cancelsOnceUnderWay))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theLoadBoundSeesWorkThatOnlySomeMachinesShare() {
        List<Option> firstTwo = List.of(new Option(0, 3 * HOUR), new Option(1, 3 * HOUR));
        Problem problem = new Problem(
                0,
                IntStream.range(0, 5)
                        .mapToObj(m -> Machine.idle("M" + m, 2 + m, 0))
                        .toList(),
                IntStream.range(0, 7)
                        .mapToObj(job -> Order.of("J" + job, List.of(Operation.of(1, firstTwo))))
                        .toList(),
                Transport.none(5),
                StandbyRule.BETWEEN_OPERATIONS,
                Set.of(Criterion.MAKESPAN),
                Committed.NONE);
        SearchResult result = search(problem, Budget.ofEvaluations(2_000), 1);

        assertThat(result.bounds().makespan()).isEqualTo(12 * HOUR);
        assertThat(result.bounds().energy()).isBetween(41.999, 42.001);
        assertThat(result.solutions())
                .extracting(Solution::score)
                .extracting(Score::makespan)
                .containsExactly(12 * HOUR);
    }

    private static Problem disturbed(Problem shop) {
        return SeededShops.delayed(SeededShops.released(shop, Repair.of(shop).plan()), 0, 9 * HOUR);
    }

    private static SearchResult search(Problem problem, Budget budget, int threads) {
        return Search.run(problem, new SearchSettings(Algorithm.WOLFPACK, 7, budget, threads), Monitor.NONE);
    }
}
