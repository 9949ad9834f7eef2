package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Timetable;
import dev.wolfpack.engine.problem.Committed;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Score;
import dev.wolfpack.engine.problem.Solution;
import java.util.Arrays;

/** For assertions: holds the figures that a wolf has kept up move by move against the plain validator and scorer. */
final class CrossCheck {
    private CrossCheck() {}

    /** True, or an error that names the figure. */
    static boolean agrees(Timetable timetable, Leader fast) {
        Problem problem = timetable.problem.source;
        Committed committed = problem.committed();
        Score plain = Solution.validated(problem, timetable.plan()).score();
        // A plan waits only as long as it must, so it can beat figures that count on lingering.
        boolean mayBeat =
                timetable.isDelaying() && Arrays.stream(fast.coding.lingerUntil).anyMatch(until -> until > 0);
        compare("pin slip", (double) fast.pinSlip, (double) plain.pinSlip(), false);
        compare("makespan", (double) fast.makespan, (double) plain.makespan(), mayBeat);
        if (problem.objectives().contains(Criterion.ENERGY)) {
            compare(
                    "energy",
                    fast.energy + committed.energy().total(),
                    plain.energy().total(),
                    mayBeat);
        }
        if (problem.objectives().contains(Criterion.TARDINESS)) {
            compare("tardiness", fast.tardiness, Math.rint(plain.tardiness() - committed.tardiness()), false);
        }
        if (fast.isCalm()) {
            compare("disruption", fast.disruption, plain.disruption(), false);
        }
        return true;
    }

    private static void compare(String figure, double fast, double plain, boolean mayBeat) {
        double rounding = 1e-6 * Math.max(1, Math.abs(plain));
        if (plain > fast + rounding || (plain < fast - rounding && !mayBeat)) {
            throw new AssertionError("The search has " + figure + " at " + fast + ", the plain scorer at " + plain);
        }
    }
}
