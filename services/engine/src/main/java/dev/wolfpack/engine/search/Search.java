package dev.wolfpack.engine.search;

import dev.wolfpack.engine.optimizer.Allowance;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.optimizer.Optimizer;
import dev.wolfpack.engine.pack.WolfPack;
import dev.wolfpack.engine.paper.Mowpa;
import dev.wolfpack.engine.paper.Nsga2;
import dev.wolfpack.engine.pareto.Dominance;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Runs an algorithm, passes each of its plans through the validator, and keeps the front. */
public final class Search {
    private Search() {}

    /** @throws java.util.concurrent.CancellationException soon after the monitor cancels */
    public static SearchResult run(Problem problem, SearchSettings settings, Monitor monitor) {
        Optimizer optimizer = switch (settings.algorithm()) {
            case WOLFPACK -> new WolfPack();
            case PAPER -> new Mowpa();
            case NSGA2 -> new Nsga2();
        };
        return run(optimizer, problem, settings, monitor);
    }

    /** As above with any optimizer, in place of the settings' algorithm. */
    public static SearchResult run(Optimizer optimizer, Problem problem, SearchSettings settings, Monitor monitor) {
        Allowance allowance = new Allowance(settings.budget(), monitor);
        LowerBounds bounds = LowerBounds.of(problem);
        if (!hasChoice(problem)) {
            return new SearchResult(List.of(Repair.of(problem)), 0, bounds);
        }
        allowance.stopIfCancelled();
        Optimizer.Outcome outcome = optimizer.optimize(problem, settings.seed(), settings.threads(), allowance);
        List<Solution> solutions = new ArrayList<>();
        for (Plan plan : outcome.plans()) {
            allowance.stopIfCancelled();
            solutions.add(Solution.validated(problem, plan));
        }
        return new SearchResult(front(problem, solutions), outcome.evaluations(), bounds);
    }

    private static boolean hasChoice(Problem problem) {
        for (int op = 0; op < problem.operationCount(); op++) {
            if (problem.operation(op).pinnedStart() == null
                    || problem.operation(op).options().size() > 1) {
                return true;
            }
        }
        return false;
    }

    private static List<Solution> front(Problem problem, List<Solution> solutions) {
        List<Criterion> criteria = new ArrayList<>(problem.objectives());
        if (problem.hasReleasedPlan()) {
            criteria.add(Criterion.DISRUPTION);
        }
        long leastSlip = solutions.stream()
                .mapToLong(solution -> solution.score().pinSlip())
                .min()
                .orElseThrow();
        List<Solution> keepingPins = solutions.stream()
                .filter(solution -> solution.score().pinSlip() == leastSlip)
                .sorted(Comparator.comparingLong(
                                (Solution solution) -> solution.score().makespan())
                        .thenComparingDouble(
                                solution -> solution.score().energy().total()))
                .toList();
        return Dominance.front(
                keepingPins,
                solution ->
                        criteria.stream().mapToDouble(solution.score()::value).toArray());
    }
}
