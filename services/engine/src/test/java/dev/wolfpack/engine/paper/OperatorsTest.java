package dev.wolfpack.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.optimizer.Allowance;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Committed;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Machine;
import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Order;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.SeededShops;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.problem.Transport;
import dev.wolfpack.engine.problem.Validator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OperatorsTest {
    @Property(seed = "1", tries = 200)
    void everyInitialRuleYieldsAFeasiblePlan(@ForAll long seed, @ForAll Initialisation.Rule rule) {
        Problem problem = SeededShops.running(seed);
        assertFeasible(problem, Initialisation.code(rule, problem, new SplittableRandom(seed)));
    }

    @Property(seed = "2", tries = 200)
    void wanderingYieldsAFeasiblePlanWithinItsSteps(@ForAll long seed) {
        Problem problem = SeededShops.running(seed);
        SplittableRandom random = new SplittableRandom(seed);
        Code code = any(problem, random);
        Code walked = Wandering.ofMachines(Wandering.ofSequence(code, 6, random), 4, problem, random);
        assertFeasible(problem, walked);
        assertThat(differences(code.sequence(), walked.sequence())).isLessThanOrEqualTo(6);
        assertThat(differences(code.options(), walked.options())).isLessThanOrEqualTo(4);
    }

    @Property(seed = "3", tries = 200)
    void callingYieldsTwoFeasiblePlans(@ForAll long seed) {
        Problem problem = SeededShops.running(seed);
        SplittableRandom random = new SplittableRandom(seed);
        assertThat(Calling.pox(any(problem, random), any(problem, random), problem, random))
                .hasSize(2)
                .allSatisfy(child -> assertFeasible(problem, child));
    }

    @Property(seed = "4", tries = 200)
    void siegeYieldsAFeasiblePlanAndAFullStepReachesThePrey(@ForAll long seed) {
        Problem problem = SeededShops.running(seed);
        SplittableRandom random = new SplittableRandom(seed);
        Code wolf = any(problem, random);
        Code prey = any(problem, random);
        assertFeasible(problem, Siege.towards(wolf, prey, 6, problem, random));
        assertThat(Siege.towards(wolf, prey, problem.operationCount(), problem, random))
                .usingRecursiveComparison()
                .isEqualTo(prey);
    }

    @Property(seed = "5", tries = 30)
    void renewalReplacesTheWeakestFifteenToThirtyPercent(@ForAll long seed) {
        Problem problem = SeededShops.running(seed);
        Hunt hunt = new Hunt(problem, seed, new Allowance(Budget.ofEvaluations(1000), Monitor.NONE), 100);
        List<Wolf> pack = Initialisation.wolves(100, Parameters.PUBLISHED, hunt);
        List<Wolf> renewed = Renewal.renew(pack, Parameters.PUBLISHED, hunt);
        assertThat(renewed).hasSize(100).allSatisfy(wolf -> assertFeasible(problem, wolf.code()));
        assertThat(renewed.subList(0, 70)).isEqualTo(Wolf.bestFirst(pack).subList(0, 70));
        assertThat(renewed.stream().filter(wolf -> !pack.contains(wolf))).hasSizeBetween(15, 30);
    }

    @Test
    void poxKeepsOneSetInPlaceAndTakesTheRestFromTheDonor() {
        List<Option> both = List.of(new Option(0, 1), new Option(1, 1));
        Order order = Order.of("J", List.of(Operation.of(1, both), Operation.of(2, both)));
        Problem problem = new Problem(
                0,
                List.of(Machine.idle("A", 1, 0), Machine.idle("B", 1, 0)),
                List.of(order, order, order),
                Transport.none(2),
                StandbyRule.BETWEEN_OPERATIONS,
                Set.of(Criterion.MAKESPAN),
                Committed.NONE);
        Code parent = new Code(new int[] {1, 0, 1, 2, 0, 2}, new int[6]);
        Code donor = new Code(new int[] {0, 2, 2, 0, 1, 1}, new int[] {1, 1, 1, 1, 1, 1});
        Code child = Calling.child(parent, donor, new boolean[] {true, false, false}, problem);
        assertThat(child.sequence()).containsExactly(2, 0, 2, 1, 0, 1);
        assertThat(child.options()).containsExactly(0, 0, 1, 1, 1, 1);
    }

    private static Code any(Problem problem, SplittableRandom random) {
        return Initialisation.code(Initialisation.Rule.RANDOM, problem, random);
    }

    private static long differences(int[] a, int[] b) {
        return IntStream.range(0, a.length).filter(i -> a[i] != b[i]).count();
    }

    private static void assertFeasible(Problem problem, Code code) {
        assertThat(code.operations(problem))
                .containsExactlyInAnyOrder(
                        IntStream.range(0, problem.operationCount()).toArray());
        assertThat(Validator.faults(problem, Decoder.decode(problem, code))).isEmpty();
    }
}
