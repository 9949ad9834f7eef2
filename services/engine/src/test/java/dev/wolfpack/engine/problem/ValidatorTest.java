package dev.wolfpack.engine.problem;

import static dev.wolfpack.engine.problem.Energy.HOUR;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A takes the saw and then the mill; B takes the mill after a setup. The mill is closed from hour 10 to 12. */
class ValidatorTest {
    private static Problem problem(StandbyRule rule) {
        Calendar calendar = Calendar.of(ZoneOffset.UTC, List.of(), List.of(new Interval(10 * HOUR, 12 * HOUR)), 0);
        Setups setups = new Setups(List.of(new Setups.Rule(null, null, HOUR)));
        var sawing = new Operation(1, List.of(new Option(0, 2 * HOUR)), true, HOUR, new Released(1, HOUR));
        var milling = new Operation(2, List.of(new Option(1, 3 * HOUR)), false, null, new Released(1, HOUR));
        return new Problem(
                0,
                List.of(Machine.idle("Saw", 2, 1), new Machine("Mill", 10, 4, calendar, setups, 0, null, false)),
                List.of(
                        new Order("A", 0, Order.NOWHERE, 5 * HOUR, 3, "steel", List.of(sawing, milling)),
                        new Order(
                                "B",
                                0,
                                Order.NOWHERE,
                                Order.NO_DUE,
                                1,
                                "brass",
                                List.of(Operation.of(1, List.of(new Option(1, 2 * HOUR)))))),
                new Transport(2, List.of(new Transport.Leg(0, 1, HOUR, 0.5))),
                rule,
                EnumSet.allOf(Criterion.class),
                Committed.NONE);
    }

    /** Each operation as machine, setup start, start and end. */
    private static Plan plan(String... operations) {
        long[][] columns = new long[4][operations.length];
        for (int op = 0; op < operations.length; op++) {
            String[] fields = operations[op].split(" ", -1);
            for (int column = 0; column < 4; column++) {
                columns[column][op] = Long.parseLong(fields[column]) * (column == 0 ? 1 : HOUR);
            }
        }
        return new Plan(
                Arrays.stream(columns[0]).mapToInt(machine -> (int) machine).toArray(),
                columns[1],
                columns[2],
                columns[3]);
    }

    @ParameterizedTest
    @CsvSource({
        "1 1 1 3, 1 4 4 7, 1 8 9 13, A step 1 is on a machine that cannot do it",
        "0 0 0 2, 1 4 4 7, 1 8 9 13, A step 1 starts before its pin",
        "0 1 1 3, 1 3 3 6, 1 8 9 13, A step 2 starts before its workpiece arrives",
        "0 1 1 3, 1 4 4 7, 1 6 7 9, B step 1 starts before its machine is free",
        "0 1 1 3, 1 4 4 7, 1 9 9 13, B step 1 has the wrong setup time",
        "0 1 1 3, 1 4 4 7, 1 9 10 14, B step 1 starts while its machine is closed",
        "0 1 1 3, 1 4 4 7, 1 8 9 14, B step 1 gets the wrong amount of open time",
        "0 1 1 3, 1 4 4 7, 1 7 8 11, B step 1 ends after its work is done",
        "0 1 1 3, 1 8 8 13, 1 13 14 16, A step 2 pauses although it cannot"
    })
    void namesEachBrokenRule(String first, String second, String third, String fault) {
        assertThat(Validator.faults(problem(StandbyRule.FROM_START), plan(first, second, third)))
                .containsExactly("Order " + fault);
    }

    @ParameterizedTest
    @CsvSource({"BETWEEN_OPERATIONS, 4", "FROM_START, 21", "WHOLE_HORIZON, 31"})
    void scoresStandbyByItsRuleAndNeverWhileClosed(StandbyRule rule, double standby) {
        Score score = Solution.validated(problem(rule), plan("0 1 1 3", "1 4 4 7", "1 8 9 13"))
                .score();

        assertThat(score).isEqualTo(new Score(13 * HOUR, new Energy(64, standby, 0.5), 6.0 * HOUR, 1.5, 2, 0));
    }

    @Test
    void aPlanOfAnotherProblemIsRefused() {
        assertThat(Validator.faults(problem(StandbyRule.FROM_START), plan("0 1 1 3")))
                .containsExactly("The plan has 1 operations, the problem 3");
    }
}
