package dev.wolfpack.engine.search;

import static dev.wolfpack.engine.problem.Energy.HOUR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Committed;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Machine;
import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Order;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Released;
import dev.wolfpack.engine.problem.SeededShops;
import dev.wolfpack.engine.problem.Solution;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.problem.Transport;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepairTest {
    @Property(seed = "1", tries = 200)
    void aPlanThatStillHoldsIsLeftAlone(@ForAll long seed) {
        Problem shop = SeededShops.running(seed);
        var settings = new SearchSettings(Algorithm.WOLFPACK, seed, Budget.ofEvaluations(2_000), 1);
        for (Solution solution : Search.run(shop, settings, Monitor.NONE).solutions()) {
            if (solution.score().pinSlip() == 0) {
                assertThat(Repair.of(SeededShops.released(shop, solution.plan()))
                                .plan())
                        .isEqualTo(solution.plan());
            }
        }
    }

    @Test
    void aShortDelaySlidesTheQueue() {
        Solution repair = Repair.of(SeededShops.delayed(fortyJobsBackToBack(), 0, 60_000));

        assertThat(repair.plan().queues(2).get(0)).isSorted().hasSize(40);
        assertThat(repair.score().makespan()).isEqualTo(40 * HOUR + 60_000);
    }

    @Test
    void aLongDelayMovesOnlyTheWorkThatItHits() {
        Solution repair = Repair.of(SeededShops.delayed(fortyJobsBackToBack(), 0, 3 * HOUR));

        assertThat(repair.plan().queues(2).get(1)).containsExactly(0, 1, 2);
        assertThat(repair.score().moved()).isEqualTo(3);
    }

    private static Problem fortyJobsBackToBack() {
        List<Option> eitherSaw = List.of(new Option(0, HOUR), new Option(1, HOUR));
        return new Problem(
                0,
                List.of(Machine.idle("New saw", 1, 0), Machine.idle("Old saw", 3, 0)),
                IntStream.range(0, 40)
                        .mapToObj(job -> Order.of(
                                "J" + job,
                                List.of(new Operation(1, eitherSaw, true, null, new Released(0, job * HOUR)))))
                        .toList(),
                Transport.none(2),
                StandbyRule.BETWEEN_OPERATIONS,
                Set.of(Criterion.MAKESPAN, Criterion.ENERGY),
                Committed.NONE);
    }
}
