package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.choice.Weighting;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Score;
import java.util.Map;
import java.util.Set;

/** How much better than the plan in hand another is, in relative terms, so that a narrow front cannot inflate it. */
final class Gain {
    private static final double HOURS_A_DAY = 24;

    private final Score inHand;
    private final Set<Criterion> objectives;
    private final Map<Criterion, Double> weights;

    Gain(Score inHand, Set<Criterion> objectives, Weighting weighting) {
        this.inHand = inHand;
        this.objectives = objectives;
        weights = weighting.among(objectives);
    }

    /** The weighted mean of the shares saved; negative for a loss. */
    double of(Score other) {
        double gain = 0;
        for (Map.Entry<Criterion, Double> weight : weights.entrySet()) {
            gain += weight.getValue() * saved(weight.getKey(), other.value(weight.getKey()));
        }
        return gain;
    }

    /** The same, but 0 unless the other plan is worse in no objective. */
    double withoutLoss(Score other) {
        return objectives.stream().allMatch(criterion -> other.value(criterion) <= inHand.value(criterion))
                ? of(other)
                : 0;
    }

    /** Tardiness is measured against a day at least, or a shorter makespan: else one minute saved would be 100%. */
    double saved(Criterion criterion, double value) {
        double floor = criterion == Criterion.TARDINESS ? Math.min(HOURS_A_DAY, inHand.value(Criterion.MAKESPAN)) : 0;
        double scale = Math.max(floor, Math.max(inHand.value(criterion), value));
        return scale == 0 ? 0 : (inHand.value(criterion) - value) / scale;
    }
}
