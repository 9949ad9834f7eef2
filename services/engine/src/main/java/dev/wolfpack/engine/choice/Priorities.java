package dev.wolfpack.engine.choice;

import dev.wolfpack.engine.problem.Criterion;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the planners want. With neither judgements nor weights, the shop's defaults apply.
 *
 * @param judgements pairwise, linking all the criteria that they name; not together with weights
 * @param weights on any scale; a criterion that is left out counts for nothing
 */
public record Priorities(
        List<Judgement> judgements,
        Map<Criterion, Double> weights,
        Method method,
        List<Limit> limits,
        @Nullable DirectChoice choice) {

    public static final Priorities NONE = ofWeights(Map.of());

    public Priorities {
        judgements = List.copyOf(judgements);
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
        limits = List.copyOf(limits);
    }

    public static Priorities ofWeights(Map<Criterion, Double> weights) {
        return new Priorities(List.of(), weights, Method.GREY_RELATIONAL, List.of(), null);
    }

    /** These priorities in place of earlier ones. A direct choice that says nothing else keeps the rest of them. */
    public Priorities after(Priorities earlier) {
        boolean onlyChooses = choice != null && judgements.isEmpty() && weights.isEmpty() && limits.isEmpty();
        return onlyChooses
                ? new Priorities(earlier.judgements, earlier.weights, earlier.method, earlier.limits, choice)
                : this;
    }
}
