package dev.wolfpack.benchmarks.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.paper.Parameters;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Solution;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.Search;
import dev.wolfpack.engine.search.SearchSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Builds a front from single-objective solves: both extremes, then least energy under makespan caps between them. */
public final class CpSatFront {
    /** From the fast end to the frugal one, closer together where a front is steep. */
    private static final List<Double> CAPS = List.of(0.0, 0.1, 0.25, 0.45, 0.7);

    private final Problem problem;
    private final int seed;
    private final int workers;
    private final long deadline;
    private final List<Solution> found = new ArrayList<>();
    private int solvesLeft = 2 + CAPS.size();

    private CpSatFront(Problem problem, int seed, int workers, Duration time) {
        this.problem = problem;
        this.seed = seed;
        this.workers = workers;
        deadline = System.nanoTime() + time.toNanos();
    }

    /** Every solution met on the way, validated. */
    public static List<Solution> find(Problem problem, int seed, int workers, Duration time) {
        Loader.loadNativeLibraries();
        return new CpSatFront(problem, seed, workers, time).find();
    }

    private List<Solution> find() {
        var dispatches =
                new SearchSettings(Algorithm.PAPER, seed, Budget.ofEvaluations(Parameters.PUBLISHED.population()), 1);
        found.addAll(Search.run(problem, dispatches, Monitor.NONE).solutions());
        solve(Criterion.MAKESPAN, hours(best(Criterion.MAKESPAN, Long.MAX_VALUE)));
        long fastest = hours(best(Criterion.MAKESPAN, Long.MAX_VALUE));
        // The most frugal known schedules are up to about twice as long as the fastest.
        solve(Criterion.ENERGY, 3 * fastest);
        long slowest = hours(best(Criterion.ENERGY, Long.MAX_VALUE));
        for (double share : CAPS) {
            solve(Criterion.ENERGY, fastest + Math.round(share * (slowest - fastest)));
        }
        return found;
    }

    private void solve(Criterion objective, long cap) {
        IntervalModel model = new IntervalModel(problem, best(objective, cap).plan(), cap);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(workers)
                .setRandomSeed(seed)
                .setMaxTimeInSeconds(Math.max(0.001, (deadline - System.nanoTime()) / 1e9 / solvesLeft--));
        List<Plan> plans = Collections.synchronizedList(new ArrayList<>());
        CpSolverStatus status = solver.solve(model.minimising(objective), new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                plans.add(model.plan(this));
            }
        });
        if (status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT calls a model with a feasible hint " + status);
        }
        plans.forEach(plan -> found.add(Solution.validated(problem, plan)));
    }

    private Solution best(Criterion criterion, long cap) {
        return found.stream()
                .filter(solution -> hours(solution) <= cap)
                .min(Comparator.comparingDouble(solution -> solution.score().value(criterion)))
                .orElseThrow();
    }

    private static long hours(Solution solution) {
        return solution.score().makespan() / Energy.HOUR;
    }
}
