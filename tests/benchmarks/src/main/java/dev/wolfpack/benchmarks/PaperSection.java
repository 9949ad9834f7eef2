package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.Brandimarte;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.paper.Mowpa;
import dev.wolfpack.engine.paper.Nsga2;
import dev.wolfpack.engine.paper.Parameters;
import dev.wolfpack.engine.pareto.Indicators;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.Search;
import dev.wolfpack.engine.search.SearchResult;
import dev.wolfpack.engine.search.SearchSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** MOWPA and NSGA-II: the paper's Tables 8 and 9 again, and both at the default search's budget. */
final class PaperSection {
    /** Each algorithm uses one thread, so the two run side by side. */
    private record Pair(List<double[]> mowpa, List<double[]> nsga2) {
        static Pair run(Problem problem, Parameters parameters, long seed, Budget budget) {
            var settings = new SearchSettings(Algorithm.PAPER, seed, budget, 1);
            var nsga2 = CompletableFuture.supplyAsync(
                    () -> Search.run(new Nsga2(parameters), problem, settings, Monitor.NONE));
            SearchResult mowpa = Search.run(new Mowpa(parameters), problem, settings, Monitor.NONE);
            return new Pair(Points.of(problem, mowpa), Points.of(problem, nsga2.join()));
        }
    }

    private PaperSection() {}

    static Markdown measure(Bench bench) {
        Markdown report = new Markdown("The paper's algorithms");
        List<Brandimarte> instances = bench.instances(10);
        Budget budget = Budget.ofEvaluations(bench.scale() >= 1 ? Budget.UNLIMITED : (long) (130_000 * bench.scale()));
        Map<Brandimarte, List<Pair>> runs = new LinkedHashMap<>();
        for (Brandimarte instance : instances.subList(0, 7)) {
            runs.put(
                    instance, bench.forSeeds(seed -> Pair.run(instance.problem(), Parameters.PUBLISHED, seed, budget)));
        }
        table8(runs, report);
        table9(runs, report);
        equalTime(bench, instances, report);
        return report;
    }

    private static void table8(Map<Brandimarte, List<Pair>> runs, Markdown report) {
        report.paragraph(
                "Table 8 again: the first seed's fronts after 100 iterations with Table 5's settings, as (makespan; energy).");
        report.table("Instance", "MOWPA", "NSGA-II");
        runs.forEach((instance, pairs) -> report.row(
                instance.name(),
                listed(pairs.get(0).mowpa()),
                listed(pairs.get(0).nsga2())));
    }

    private static void table9(Map<Brandimarte, List<Pair>> runs, Markdown report) {
        report.paragraph(
                "Table 9 again, as means over the seeds. IGD is unscaled, to the front of all runs of both. In 100 iterations"
                        + " MOWPA makes about six times NSGA-II's evaluations. Hypervolume is a share of the best known front's.");
        report.table(
                "Instance",
                "C(MOWPA, NSGA-II)",
                "C(NSGA-II, MOWPA)",
                "IGD MOWPA",
                "IGD NSGA-II",
                "Hypervolume MOWPA",
                "Hypervolume NSGA-II",
                "Hypervolume as published");
        runs.forEach((instance, pairs) -> {
            List<double[]> reference = Points.union(pairs.stream()
                    .flatMap(pair -> Stream.of(pair.mowpa(), pair.nsga2()))
                    .toList());
            report.row(
                    instance.name(),
                    Sample.of(pairs, pair -> Indicators.coverage(pair.mowpa(), pair.nsga2()))
                            .mean(),
                    Sample.of(pairs, pair -> Indicators.coverage(pair.nsga2(), pair.mowpa()))
                            .mean(),
                    Sample.of(pairs, pair -> Indicators.invertedGenerationalDistance(pair.mowpa(), reference))
                            .mean(),
                    Sample.of(pairs, pair -> Indicators.invertedGenerationalDistance(pair.nsga2(), reference))
                            .mean(),
                    share(instance, pairs, Pair::mowpa),
                    share(instance, pairs, Pair::nsga2),
                    instance.hypervolumeShare(instance.published()));
        });
    }

    private static void equalTime(Bench bench, List<Brandimarte> instances, Markdown report) {
        report.paragraph("Hypervolume after 10 s on one thread each, as a share of the best known front's.");
        report.table("Instance", "paper", "nsga2");
        List<double[]> shares = new ArrayList<>();
        for (Brandimarte instance : instances) {
            List<Pair> pairs = bench.forPeerSeeds(seed -> Pair.run(
                    instance.problem(), Parameters.PUBLISHED.untilBudgetEnds(), seed, Budget.ofTime(bench.time(10))));
            Series.PAPER.save(bench, instance, pairs.get(0).mowpa());
            Series.NSGA2.save(bench, instance, pairs.get(0).nsga2());
            double[] both = {share(instance, pairs, Pair::mowpa), share(instance, pairs, Pair::nsga2)};
            shares.add(both);
            report.row(instance.name(), both[0], both[1]);
        }
        report.row(
                "Mean",
                Sample.of(shares, both -> both[0]).mean(),
                Sample.of(shares, both -> both[1]).mean());
    }

    private static double share(Brandimarte instance, List<Pair> pairs, Function<Pair, List<double[]>> front) {
        return Sample.of(pairs, pair -> instance.hypervolumeShare(front.apply(pair)))
                .mean();
    }

    private static String listed(List<double[]> front) {
        return front.stream()
                .map(point -> String.format(Locale.ROOT, "(%.0f; %.2f)", point[0], point[1]))
                .collect(Collectors.joining(", "));
    }
}
