package dev.wolfpack.benchmarks;

import dev.wolfpack.engine.pareto.Dominance;
import dev.wolfpack.engine.pareto.Indicators;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Solution;
import dev.wolfpack.engine.search.SearchResult;
import java.util.Arrays;
import java.util.List;

/** Fronts as points, and comparisons between fronts for which no best one is known. */
final class Points {
    private Points() {}

    /** In the problem's objectives, without the noise of floating-point sums. */
    static List<double[]> of(Problem problem, List<Solution> solutions) {
        return Dominance.front(solutions.stream()
                .map(solution -> problem.objectives().stream()
                        .mapToDouble(criterion -> Math.rint(solution.score().value(criterion) * 1e4) / 1e4)
                        .toArray())
                .toList());
    }

    static List<double[]> of(Problem problem, SearchResult result) {
        return of(problem, result.solutions());
    }

    static List<double[]> union(List<List<double[]>> fronts) {
        return Dominance.front(fronts.stream().flatMap(List::stream).toList());
    }

    /** Each front's hypervolume as a share of their union's, below 1.1 times the union's worst values. */
    static double[] sharesOfUnion(List<List<double[]>> fronts) {
        List<double[]> union = union(fronts);
        double[] corner = new double[union.get(0).length];
        // An objective that is 0 throughout, as tardiness can be, still needs some depth.
        Arrays.setAll(
                corner,
                axis -> Math.max(
                        1,
                        1.1
                                * union.stream()
                                        .mapToDouble(point -> point[axis])
                                        .max()
                                        .orElseThrow()));
        double whole = Indicators.hypervolume(union, corner);
        return fronts.stream()
                .mapToDouble(front -> Indicators.hypervolume(front, corner) / whole)
                .toArray();
    }

    static double least(List<double[]> front, int axis) {
        return front.stream().mapToDouble(point -> point[axis]).min().orElseThrow();
    }
}
