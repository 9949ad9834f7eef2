package dev.wolfpack.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.SeededShops;
import dev.wolfpack.engine.problem.Solution;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.Search;
import dev.wolfpack.engine.search.SearchSettings;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tiny shops' powers are multiples of a quarter, so their energies compare exactly. */
class TinyFrontsTest {
    @Property(seed = "1", tries = 40)
    void mowpaReachesTheFrontOfItsCoding(@ForAll long seed) {
        assertReachesTheFront(Algorithm.PAPER, seed, false);
    }

    @Property(seed = "2", tries = 40)
    void nsga2ReachesTheFrontOfItsCoding(@ForAll long seed) {
        assertReachesTheFront(Algorithm.NSGA2, seed, false);
    }

    @Property(seed = "3", tries = 40)
    void theDefaultSearchReachesTheFrontOfAllStartTimes(@ForAll long seed) {
        assertReachesTheFront(Algorithm.WOLFPACK, seed, true);
    }

    private static void assertReachesTheFront(Algorithm algorithm, long seed, boolean mayDelay) {
        Problem problem = SeededShops.tiny(seed);
        var settings = new SearchSettings(algorithm, seed, Budget.ofEvaluations(mayDelay ? 100_000 : 10_000), 1);
        Map<Long, Double> found = Search.run(problem, settings, Monitor.NONE).solutions().stream()
                .map(Solution::score)
                .collect(Collectors.toMap(
                        score -> score.makespan() / Energy.HOUR,
                        score -> score.energy().total()));
        assertThat(found).isEqualTo(ExhaustiveSearch.front(problem, mayDelay));
    }
}
