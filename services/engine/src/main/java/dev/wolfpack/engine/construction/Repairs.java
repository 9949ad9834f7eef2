package dev.wolfpack.engine.construction;

import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Score;
import dev.wolfpack.engine.problem.Scorer;
import java.util.ArrayList;
import java.util.List;

/**
 * Ways to mend the released plan. Sliding suits a small delay, but in a tight plan a long one would ripple through
 * everything; then it is calmer to take the few orders hit out of the queues and fit them into gaps.
 */
public final class Repairs {
    /** How far an operation may slide before it gives up its place, in typical operations. */
    private static final double[] PATIENCE = {4, 1, 0.25};
    /** Moving an operation is taken to be as bad as this share of its energy. */
    private static final double DISRUPTION_PRICE = 0.5;

    /** What ending a step sooner is worth, as a multiple of a typical operation's power. */
    private static final double TIME_PRICE = 2;

    private Repairs() {}

    /** Every operation keeps its released machine if it can, however far it must slide. */
    public static Plan sliding(FlatProblem problem) {
        return Insertion.repair(problem, TIME_PRICE * Scales.of(problem).power(), FlatProblem.FAR);
    }

    /** The minimal repair comes first. Without a released plan it is the only one: a first schedule. */
    public static List<Plan> of(FlatProblem problem) {
        Scales scales = Scales.of(problem);
        double timePrice = TIME_PRICE * scales.power();
        List<Plan> plans = new ArrayList<>(List.of(sliding(problem)));
        if (!problem.source.hasReleasedPlan()) {
            return plans;
        }
        Score sliding = Scorer.score(problem.source, plans.get(0));
        Score best = sliding;
        for (double patience : PATIENCE) {
            if (sliding.moved() == 0) {
                break;
            }
            Plan plan = Insertion.repair(problem, timePrice, (long) (patience * scales.work()));
            Score score = Scorer.score(problem.source, plan);
            boolean better = score.pinSlip() <= best.pinSlip()
                    && score.disruption() < sliding.disruption()
                    && cost(score, scales) < cost(best, scales);
            best = better ? score : best;
            plans.add(better ? 0 : plans.size(), plan);
        }
        return plans;
    }

    private static double cost(Score score, Scales scales) {
        return score.energy().total()
                + scales.power() * (score.makespan() + score.tardiness())
                + scales.energy() * DISRUPTION_PRICE * score.disruption();
    }
}
