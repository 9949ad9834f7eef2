package dev.wolfpack.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.optimizer.Allowance;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.optimizer.Optimizer;
import dev.wolfpack.engine.problem.Committed;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Machine;
import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Order;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.SeededShops;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.problem.Transport;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BudgetsTest {
    private static final Problem PROBLEM = SeededShops.running(11);

    static List<Optimizer> optimizers() {
        return List.of(new Mowpa(), new Nsga2());
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void aTimedRunIsReproducedByItsEvaluations(Optimizer optimizer) {
        Optimizer.Outcome timed = run(optimizer, Budget.ofTime(Duration.ofMillis(200)), Monitor.NONE);
        assertThat(run(optimizer, Budget.ofEvaluations(timed.evaluations()), Monitor.NONE))
                .isEqualTo(timed);
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void cancellingStopsAtTheNextEvaluation(Optimizer optimizer) {
        AtomicLong asked = new AtomicLong();
        Monitor monitor = new Monitor() {
            @Override
            public boolean cancelled() {
                return asked.incrementAndGet() >= 1234;
            }
        };
        assertThat(run(optimizer, Budget.ofEvaluations(Budget.UNLIMITED), monitor))
                .isEqualTo(run(optimizer, Budget.ofEvaluations(1234), Monitor.NONE));
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void noBudgetStillGivesAPlan(Optimizer optimizer) {
        assertThat(run(optimizer, Budget.ofTime(Duration.ZERO), Monitor.NONE).plans())
                .hasSize(1);
    }

    @Test
    void thePublishedSettingsEndAfterAHundredIterations() {
        Budget unlimited = Budget.ofEvaluations(Budget.UNLIMITED);
        int perIteration = 80 * 10 + 120 * 2 + 200;
        assertThat(run(new Mowpa(Parameters.PUBLISHED), unlimited, Monitor.NONE).evaluations())
                .isBetween(200 + 100L * (perIteration + 30), 200 + 100L * (perIteration + 60));
        assertThat(run(new Nsga2(Parameters.PUBLISHED), unlimited, Monitor.NONE).evaluations())
                .isEqualTo(200 + 100 * 200);
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void aPinOutranksAShorterMakespan(Optimizer optimizer) {
        List<Option> fourHours = List.of(new Option(0, 4 * Energy.HOUR));
        Problem problem = new Problem(
                0,
                List.of(Machine.idle("Saw", 1, 1)),
                List.of(
                        Order.of("free", List.of(Operation.of(1, fourHours))),
                        Order.of("pinned", List.of(new Operation(1, fourHours, true, 3 * Energy.HOUR, null)))),
                Transport.none(1),
                StandbyRule.FROM_START,
                Set.of(Criterion.MAKESPAN),
                Committed.NONE);
        assertThat(optimizer
                        .optimize(problem, 1, 1, new Allowance(Budget.ofEvaluations(500), Monitor.NONE))
                        .plans())
                .extracting(plan -> plan.start(1))
                .containsExactly(3 * Energy.HOUR);
    }

    private static Optimizer.Outcome run(Optimizer optimizer, Budget budget, Monitor monitor) {
        return optimizer.optimize(PROBLEM, 7, 1, new Allowance(budget, monitor));
    }
}
