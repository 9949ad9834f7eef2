package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.LiveShop;
import dev.wolfpack.cli.report.Units;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.Search;
import dev.wolfpack.engine.search.SearchSettings;
import java.util.List;

/** What a second thread adds. */
final class ThreadsSection {
    private ThreadsSection() {}

    static Markdown measure(Bench bench) {
        Markdown report = new Markdown("Two threads against one");
        report.paragraph("Mean evaluations in 2 s.");
        report.table("Problem", "One thread", "Two threads", "Ratio");
        double least = Math.min(
                ratio(bench, "MK10", bench.instances(10).get(9).problem(), report),
                ratio(bench, "Live shop", LiveShop.problem(1), report));
        report.targets();
        report.target("≥ 1.7 times the evaluations (lower ratio)", least, least >= 1.7);
        return report;
    }

    private static double ratio(Bench bench, String name, Problem problem, Markdown report) {
        bench.warmUp(problem);
        List<long[]> runs = bench.forSeeds(
                seed -> new long[] {evaluations(bench, problem, seed, 1), evaluations(bench, problem, seed, 2)});
        double one = Sample.of(runs, run -> (double) run[0]).mean();
        double two = Sample.of(runs, run -> (double) run[1]).mean();
        report.row(name, Units.fixed(one, 0), Units.fixed(two, 0), two / one);
        return two / one;
    }

    private static long evaluations(Bench bench, Problem problem, long seed, int threads) {
        var settings = new SearchSettings(Algorithm.WOLFPACK, seed, Budget.ofTime(bench.time(2)), threads);
        return Search.run(problem, settings, Monitor.NONE).evaluations();
    }
}
