package dev.wolfpack.engine.problem;

import java.util.List;

/** A plan that has passed the validator, with its score. */
public record Solution(Plan plan, Score score) {

    /** @throws IllegalStateException if the plan is infeasible, which is a fault in whatever made it */
    public static Solution validated(Problem problem, Plan plan) {
        List<String> faults = Validator.faults(problem, plan);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("Infeasible plan: "
                    + String.join("; ", faults.subList(0, Math.min(5, faults.size()))));
        }
        return new Solution(plan, Scorer.score(problem, plan));
    }
}
