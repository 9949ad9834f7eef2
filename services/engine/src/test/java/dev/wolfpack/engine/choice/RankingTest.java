package dev.wolfpack.engine.choice;

import static dev.wolfpack.engine.problem.Criterion.DISRUPTION;
import static dev.wolfpack.engine.problem.Criterion.ENERGY;
import static dev.wolfpack.engine.problem.Criterion.MAKESPAN;
import static dev.wolfpack.engine.problem.Criterion.TARDINESS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Score;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures are from Li et al., Applied Sciences 13 (2023) 8535, doi:10.3390/app13148535, CC BY 4.0. */
class RankingTest {
    private static final List<Score> TABLE_6 = List.of(
            score(87, 1332.60),
            score(89, 1320.76),
            score(90, 1311.08),
            score(91, 1300.91),
            score(92, 1270.43),
            score(93, 1267.99),
            score(94, 1259.91),
            score(95, 1242.32),
            score(100, 1219.09),
            score(101, 1210.43),
            score(106, 1189.47));
    private static final List<Judgement> TABLE_7 = List.of(new Judgement(ENERGY, MAKESPAN, 2));

    private static Score score(int hours, double kwh) {
        return new Score(hours * Energy.HOUR, new Energy(kwh, 0, 0), 0, 0, 0, 0);
    }

    private static Choice choose(List<Score> front, Priorities priorities) {
        return new Ranking(front, EnumSet.of(MAKESPAN, ENERGY, DISRUPTION), priorities).choice();
    }

    private static Choice choose(Method method, Limit... limits) {
        return choose(TABLE_6, new Priorities(TABLE_7, Map.of(), method, List.of(limits), null));
    }

    @Test
    void reproducesTheWeightsOfTable7AndTheValuesOfEquation15() {
        Choice choice = choose(Method.GREY_RELATIONAL);

        assertThat(choice.weights().get(MAKESPAN)).isCloseTo(1.0 / 3, within(1e-12));
        assertThat(choice.weights().get(ENERGY)).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(choice.scores().stream().map(score -> Math.round(score * 1000) / 1000.0))
                .containsExactly(0.556, 0.511, 0.500, 0.495, 0.531, 0.522, 0.528, 0.564, 0.612, 0.650, 0.778);
        assertThat(TABLE_6.get(choice.selected())).isEqualTo(score(106, 1189.47));
    }

    @Test
    void theCompromiseMethodLeavesTheEndOfTheFront() {
        assertThat(TABLE_6.get(choose(Method.COMPROMISE).selected())).isEqualTo(score(100, 1219.09));
    }

    @ParameterizedTest
    @CsvSource({"PERCENT_OVER_BEST,10", "AMOUNT_OVER_BEST,8", "AT_MOST,95"})
    void aLimitKeepsTheChoiceWithinIt(Limit.Kind kind, double value) {
        Choice choice = choose(Method.GREY_RELATIONAL, new Limit(MAKESPAN, kind, value));

        assertThat(TABLE_6.get(choice.selected())).isEqualTo(score(95, 1242.32));
        assertThat(choice.limitsMet()).isTrue();
    }

    @Test
    void ifNothingMeetsTheLimitsTheNearestIsTakenAndFlagged() {
        Choice choice = choose(Method.GREY_RELATIONAL, new Limit(MAKESPAN, Limit.Kind.AT_MOST, 50));

        assertThat(choice.selected()).isZero();
        assertThat(choice.limitsMet()).isFalse();
    }

    @Test
    void absentAndConstantCriteriaDropOut() {
        Choice choice = choose(
                TABLE_6, Priorities.ofWeights(Map.of(MAKESPAN, 1.0, ENERGY, 2.0, TARDINESS, 50.0, DISRUPTION, 50.0)));

        assertThat(choice.weights()).containsOnlyKeys(MAKESPAN, ENERGY);
        assertThat(choice.scores().get(10)).isCloseTo(0.778, within(0.0005));
    }

    @ParameterizedTest
    @EnumSource
    void aTieNeverGoesToADominatedSolution(Method method) {
        Priorities onlyTime = new Priorities(List.of(), Map.of(MAKESPAN, 1.0), method, List.of(), null);

        assertThat(choose(List.of(score(5, 20), score(5, 10)), onlyTime).selected())
                .isEqualTo(1);
        assertThat(choose(List.of(score(5, 20)), onlyTime).scores()).containsExactly(1.0);
    }
}
