package dev.wolfpack.engine.choice;

import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Score;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a shop is taken to want until its planners say: promises first, then energy, and no needless change. */
public final class Defaults {
    private static final Map<Criterion, Double> WEIGHTS =
            Map.of(Criterion.TARDINESS, 0.4, Criterion.ENERGY, 0.3, Criterion.MAKESPAN, 0.2, Criterion.DISRUPTION, 0.1);

    /** Grey relational analysis leans to an end of the front; these keep it from buying energy at any price. */
    private static final Limit PUNCTUAL = new Limit(Criterion.TARDINESS, Limit.Kind.PERCENT_OVER_BEST, 10);

    private static final List<Limit> LIMITS =
            List.of(PUNCTUAL, new Limit(Criterion.MAKESPAN, Limit.Kind.PERCENT_OVER_BEST, 25));

    private Defaults() {}

    /** Ranks a front by the filled-in priorities. Where the built-in limits conflict, promises come first. */
    public static Ranking rank(
            List<Score> solutions, Set<Criterion> criteria, Priorities asked, Map<Criterion, Double> shopWeights) {
        Priorities filled = fillIn(asked, shopWeights);
        Ranking ranking = new Ranking(solutions, criteria, filled);
        if (filled.limits().equals(asked.limits()) || ranking.choice().limitsMet()) {
            return ranking;
        }
        return new Ranking(
                solutions,
                criteria,
                new Priorities(List.of(), filled.weights(), filled.method(), List.of(PUNCTUAL), filled.choice()));
    }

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
