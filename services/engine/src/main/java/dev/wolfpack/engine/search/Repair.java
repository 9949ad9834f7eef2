package dev.wolfpack.engine.search;

import dev.wolfpack.engine.construction.Repairs;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Solution;

/** The minimal repair: the released plan, changed only where it no longer holds. No search and no randomness. */
public final class Repair {
    private Repair() {}

    /** Without a released plan this is a first schedule, with the most urgent orders booked first. */
    public static Solution of(Problem problem) {
        return Solution.validated(problem, Repairs.of(new FlatProblem(problem)).get(0));
    }

    /** For work that must stay on its machine: nothing gives up its place, however far it must slide. */
    public static Solution bySliding(Problem problem) {
        return Solution.validated(problem, Repairs.sliding(new FlatProblem(problem)));
    }
}
