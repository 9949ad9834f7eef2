package dev.wolfpack.engine.choice;

import static dev.wolfpack.engine.problem.Criterion.DISRUPTION;
import static dev.wolfpack.engine.problem.Criterion.ENERGY;
import static dev.wolfpack.engine.problem.Criterion.MAKESPAN;
import static dev.wolfpack.engine.problem.Criterion.TARDINESS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AhpTest {
    private static Priorities judging(Judgement... judgements) {
        return new Priorities(List.of(judgements), Map.of(), Method.GREY_RELATIONAL, List.of(), null);
    }

    private static String fault(Priorities priorities) {
        return PrioritiesCheck.fault(priorities).orElseThrow();
    }

    @Test
    void aConsistentMatrixOfAnySizeGivesBackItsWeights() {
        for (int size = 1; size <= 20; size++) {
            double[][] matrix = new double[size][size];
            for (int i = 0; i < size * size; i++) {
                matrix[i / size][i % size] = (i / size + 1.0) / (i % size + 1);
            }

            Ahp ahp = new Ahp(matrix);

            assertThat(ahp.weight(size - 1)).isCloseTo(2.0 / (size + 1), within(1e-12));
            assertThat(ahp.consistencyRatio()).isZero();
        }
    }

    @Test
    void theConsistencyRatioOfThreeCriteriaMatchesTheClosedForm() {
        double root = Math.cbrt(3.0 * 3 / 5);
        double eigenvalue = 1 + root + 1 / root;

        Weighting weighting = Weighting.of(judging(
                new Judgement(TARDINESS, ENERGY, 3),
                new Judgement(ENERGY, MAKESPAN, 3),
                new Judgement(TARDINESS, MAKESPAN, 5)));

        assertThat(weighting.consistencyRatio()).isCloseTo((eigenvalue - 3) / 2 / 0.58, within(1e-9));
        assertThat(weighting.weight(TARDINESS)).isCloseTo(0.637, within(0.001));
    }

    @Test
    void pairsThatAreNotJudgedFollowFromTheOthers() {
        Priorities chain = judging(new Judgement(TARDINESS, ENERGY, 2), new Judgement(ENERGY, MAKESPAN, 3));

        assertThat(PrioritiesCheck.fault(chain)).isEmpty();
        assertThat(Weighting.of(chain).weight(TARDINESS)).isCloseTo(0.6, within(1e-9));
    }

    @Test
    void contradictingJudgementsAreRejectedAndTheWorstIsNamed() {
        Priorities priorities = judging(
                new Judgement(TARDINESS, ENERGY, 2),
                new Judgement(TARDINESS, MAKESPAN, 4),
                new Judgement(TARDINESS, DISRUPTION, 8),
                new Judgement(ENERGY, MAKESPAN, 2),
                new Judgement(DISRUPTION, ENERGY, 5),
                new Judgement(MAKESPAN, DISRUPTION, 2));

        assertThat(fault(priorities)).contains("consistency ratio", "disruption over energy = 5.00", "about 0.25");
    }

    @Test
    void malformedPrioritiesAreRejectedWithTheirValue() {
        Judgement good = new Judgement(ENERGY, MAKESPAN, 2);

        assertThat(fault(judging(new Judgement(ENERGY, MAKESPAN, 12)))).contains("12.0", "1/9 to 9");
        assertThat(fault(judging(new Judgement(ENERGY, MAKESPAN, Double.NaN)))).contains("NaN");
        assertThat(fault(judging(new Judgement(ENERGY, ENERGY, 1)))).contains("with itself");
        assertThat(fault(judging(good, new Judgement(MAKESPAN, ENERGY, 2)))).contains("judged twice");
        assertThat(fault(judging(good, new Judgement(TARDINESS, DISRUPTION, 2))))
                .contains("Also compare tardiness with energy");
        assertThat(fault(Priorities.ofWeights(Map.of(ENERGY, -1.0)))).contains("energy is -1.0");
        assertThat(fault(new Priorities(List.of(good), Map.of(ENERGY, 1.0), Method.COMPROMISE, List.of(), null)))
                .contains("both");
    }
}
