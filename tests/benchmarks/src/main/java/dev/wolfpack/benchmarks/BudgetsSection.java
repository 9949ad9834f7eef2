package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.Family;
import dev.wolfpack.benchmarks.instances.LiveShop;
import dev.wolfpack.cli.files.Keyword;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.Search;
import dev.wolfpack.engine.search.SearchResult;
import dev.wolfpack.engine.search.SearchSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;

/** Whether a search keeps its time, stops when told, and can be repeated. */
final class BudgetsSection {
    private static final List<Integer> THREAD_COUNTS = List.of(1, 3);

    private record Measured(Sample overrun, Sample cancelMillis, boolean repeated) {}

    private BudgetsSection() {}

    static Markdown measure(Bench bench) {
        Markdown report = new Markdown("Budgets, cancelling and repeatability");
        report.paragraph(
                "A 1 s search is timed up to its validated front; others are cancelled after 0.1 to 0.4 s. The first seed's"
                        + " timed run is repeated from its evaluation count on one thread and on three, and every plan is compared."
                        + " paper and nsga2 run the slow peers' number of seeds.");
        report.table("Problem", "Algorithm", "Largest miss of 1 s", "Slowest cancel", "Repeated exactly");
        Map<String, Problem> problems = new LinkedHashMap<>();
        problems.put("MK10", bench.instances(10).get(9).problem());
        problems.put("Live shop", LiveShop.problem(1));
        problems.put("10,000 operations", Family.TEN_THOUSAND_OPERATIONS.problem(1));
        List<Measured> all = new ArrayList<>();
        problems.forEach((name, problem) -> {
            for (Algorithm algorithm : Algorithm.values()) {
                Measured measured = measure(bench, problem, algorithm);
                all.add(measured);
                report.row(
                        name,
                        Keyword.of(algorithm),
                        Markdown.percent(measured.overrun().max()),
                        Markdown.millis(measured.cancelMillis().max()),
                        measured.repeated() ? "yes" : "no");
            }
        });
        double overrun = Sample.of(all, measured -> measured.overrun().max()).max();
        double cancel =
                Sample.of(all, measured -> measured.cancelMillis().max()).max();
        long repeated = all.stream().filter(Measured::repeated).count();
        report.targets();
        report.target("Time kept to within 10%", Markdown.percent(overrun), overrun <= 0.1);
        report.target("Cancelled in under 50 ms", Markdown.millis(cancel), cancel < 50);
        report.target("The same front at any thread count", repeated + " of " + all.size(), repeated == all.size());
        return report;
    }

    private static Measured measure(Bench bench, Problem problem, Algorithm algorithm) {
        SearchResult timed = bench.search(algorithm, problem, 1, 1);
        boolean repeated = THREAD_COUNTS.stream()
                .map(threads -> new SearchSettings(algorithm, 1, Budget.ofEvaluations(timed.evaluations()), threads))
                .allMatch(
                        settings -> Search.run(problem, settings, Monitor.NONE).equals(timed));
        double budget = bench.time(1).toNanos() / 1e6;
        LongFunction<double[]> run = seed -> new double[] {
            Math.abs(Sample.timed(() -> bench.search(algorithm, problem, seed, 1)) / budget - 1),
            cancelMillis(bench, problem, algorithm, seed)
        };
        List<double[]> runs = algorithm == Algorithm.WOLFPACK ? bench.forSeeds(run) : bench.forPeerSeeds(run);
        return new Measured(Sample.of(runs, pair -> pair[0]), Sample.of(runs, pair -> pair[1]), repeated);
    }

    /** The flag rises by the clock, so the wait until the search next looks at it is counted too. */
    private static double cancelMillis(Bench bench, Problem problem, Algorithm algorithm, long seed) {
        long cancelledAt = System.nanoTime()
                + bench.time(new SplittableRandom(seed).nextDouble(0.1, 0.4)).toNanos();
        Monitor monitor = new Monitor() {
            @Override
            public boolean cancelled() {
                return System.nanoTime() - cancelledAt >= 0;
            }
        };
        try {
            Search.run(problem, bench.settings(algorithm, seed, 60), monitor);
        } catch (CancellationException expected) {
            return (System.nanoTime() - cancelledAt) / 1e6;
        }
        throw new IllegalStateException("The search ran to its end although it was cancelled");
    }
}
