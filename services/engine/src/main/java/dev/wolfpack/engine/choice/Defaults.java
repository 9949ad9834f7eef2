package dev.wolfpack.engine.choice;

import dev.wolfpack.engine.problem.Criterion;
import java.util.List;
import java.util.Map;

/** What a shop is taken to want until its planners say: promises first, then energy, and no needless change. */
public final class Defaults {
    private static final Map<Criterion, Double> WEIGHTS =
            Map.of(Criterion.TARDINESS, 0.4, Criterion.ENERGY, 0.3, Criterion.MAKESPAN, 0.2, Criterion.DISRUPTION, 0.1);

    /** Grey relational analysis leans to an end of the front; these keep it from buying energy at any price. */
    private static final List<Limit> LIMITS = List.of(
            new Limit(Criterion.TARDINESS, Limit.Kind.PERCENT_OVER_BEST, 10),
            new Limit(Criterion.MAKESPAN, Limit.Kind.PERCENT_OVER_BEST, 25));

    private Defaults() {}

    /** Priorities without judgements or weights get the shop's default weights, or else the built-in ones and limits. */
    public static Priorities fillIn(Priorities priorities, Map<Criterion, Double> shopWeights) {
        if (!priorities.judgements().isEmpty() || !priorities.weights().isEmpty()) {
            return priorities;
        }
        boolean builtIn = shopWeights.isEmpty();
        return new Priorities(
                List.of(),
                builtIn ? WEIGHTS : shopWeights,
                priorities.method(),
                builtIn && priorities.limits().isEmpty() ? LIMITS : priorities.limits(),
                priorities.choice());
    }
}
