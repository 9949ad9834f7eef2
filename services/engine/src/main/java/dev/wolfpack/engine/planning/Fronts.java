package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Score;
import dev.wolfpack.engine.problem.Solution;
import dev.wolfpack.engine.search.LowerBounds;
import dev.wolfpack.engine.search.Search;
import dev.wolfpack.engine.search.SearchResult;
import dev.wolfpack.engine.search.SearchSettings;
import dev.wolfpack.engine.shop.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The two answers to a snapshot. */
public final class Fronts {
    private Fronts() {}

    /** The minimal repair alone, without a search. */
    public static Front quick(Snapshot snapshot) {
        Situation situation = situation(snapshot);
        return front(situation, null, 0, List.of(offer(situation, situation.repair())));
    }

    /** The trade-offs that a search finds. The same snapshot, algorithm, seed and evaluations give the same front. */
    public static Front improved(Snapshot snapshot, SearchSettings settings, Monitor monitor) {
        Situation situation = situation(snapshot);
        List<Solution> solutions = new ArrayList<>();
        long evaluations = 0;
        if (situation.leavesAChoice()) {
            SearchResult result = Search.run(situation.problem(), settings, monitor);
            result.solutions().stream().filter(situation::allows).forEach(solutions::add);
            evaluations = result.evaluations();
        }
        Solution repair = situation.repair();
        // With nothing released there is nothing to repair, and the first dispatch must earn its place.
        if (solutions.isEmpty() || situation.problem().hasReleasedPlan()) {
            solutions.removeIf(solution -> solution.score().equals(repair.score()));
            solutions.add(repair);
        }
        solutions.sort(Comparator.comparingLong(solution -> solution.score().makespan()));
        List<Front.Offer> offers =
                solutions.stream().map(solution -> offer(situation, solution)).toList();
        return front(situation, settings, evaluations, offers);
    }

    private static Situation situation(Snapshot snapshot) {
        return new Situation(snapshot, snapshot.settings().planFrom(snapshot.present()), Set.of());
    }

    private static Front.Offer offer(Situation situation, Solution solution) {
        boolean repair = solution.plan().equals(situation.repair().plan());
        return new Front.Offer(solution.score(), repair, situation.placements(solution));
    }

    private static Front front(
            Situation situation, @Nullable SearchSettings settings, long evaluations, List<Front.Offer> offers) {
        Snapshot snapshot = situation.forecast().snapshot();
        return new Front(
                snapshot.shopId(),
                snapshot.version(),
                settings == null ? Front.Stage.QUICK : Front.Stage.IMPROVED,
                situation.problem().now(),
                situation.problem().objectives(),
                settings == null ? null : settings.algorithm(),
                settings == null ? 0 : settings.seed(),
                evaluations,
                lowerBounds(situation),
                offers);
    }

    private static Map<Criterion, Double> lowerBounds(Situation situation) {
        Score only = situation.repair().score();
        LowerBounds bounds = situation.problem().operationCount() == 0
                ? new LowerBounds(only.makespan(), only.energy().total())
                : LowerBounds.of(situation.problem());
        return Map.of(Criterion.MAKESPAN, (double) bounds.makespan() / Energy.HOUR, Criterion.ENERGY, bounds.energy());
    }
}
