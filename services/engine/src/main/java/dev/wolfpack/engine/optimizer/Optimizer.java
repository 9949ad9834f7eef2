package dev.wolfpack.engine.optimizer;

import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import java.util.List;

/** A search algorithm. The same seed and evaluation count must give the same plans, however the run was limited. */
public interface Optimizer {

    /** Takes a problem with at least one operation, and returns at least one plan however small the budget. */
    Outcome optimize(Problem problem, long seed, int threads, Allowance allowance);

    /** @param evaluations the budget that gives these same plans again */
    record Outcome(List<Plan> plans, long evaluations) {}
}
