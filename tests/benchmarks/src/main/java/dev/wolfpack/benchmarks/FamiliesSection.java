package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.Family;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.LowerBounds;
import dev.wolfpack.engine.search.SearchResult;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Whether the default search holds up on instances of other shapes. */
final class FamiliesSection {
    private record Run(List<double[]> wolfpack, List<double[]> nsga2, LowerBounds bounds) {
        double share(int index) {
            return Points.sharesOfUnion(List.of(wolfpack, nsga2))[index];
        }

        double makespanGap(List<double[]> front) {
            return Points.least(front, 0) * Energy.HOUR / bounds.makespan() - 1;
        }

        double energyGap(List<double[]> front) {
            return Points.least(front, 1) / bounds.energy() - 1;
        }
    }

    private FamiliesSection() {}

    static Markdown measure(Bench bench) {
        Markdown report = new Markdown("Other instance families");
        report.paragraph(
                "Each seed generates an instance; each search gets 2 s. Hypervolume is a share of both fronts' union.");
        report.table(
                "Family", "Algorithm", "Hypervolume", "Best makespan over its bound", "Best energy over its bound");
        for (Family family : List.of(Family.LONG_DURATIONS, Family.MANY_ELIGIBLE, Family.LONG_AND_FLEXIBLE)) {
            List<Run> runs = bench.forSeeds(seed -> {
                Problem problem = family.problem(seed);
                SearchResult wolfpack = bench.search(problem, seed, 2);
                SearchResult nsga2 = bench.search(Algorithm.NSGA2, problem, seed, 2);
                return new Run(Points.of(problem, wolfpack), Points.of(problem, nsga2), wolfpack.bounds());
            });
            report.row(
                    family.shape(),
                    "wolfpack",
                    Sample.of(runs, run -> run.share(0)).mean(),
                    mean(runs, run -> run.makespanGap(run.wolfpack())),
                    mean(runs, run -> run.energyGap(run.wolfpack())));
            report.row(
                    "",
                    "nsga2",
                    Sample.of(runs, run -> run.share(1)).mean(),
                    mean(runs, run -> run.makespanGap(run.nsga2())),
                    mean(runs, run -> run.energyGap(run.nsga2())));
        }
        return report;
    }

    private static String mean(List<Run> runs, ToDoubleFunction<Run> gap) {
        return Markdown.percent(Sample.of(runs, gap).mean());
    }
}
