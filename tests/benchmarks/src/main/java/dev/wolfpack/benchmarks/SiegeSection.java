package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.Brandimarte;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.pack.Behaviour;
import dev.wolfpack.engine.pack.WolfPack;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.Search;
import dev.wolfpack.engine.search.SearchSettings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Siege serves the fast end, which is a thin slice of a front's hypervolume, so it is measured on makespan too. */
final class SiegeSection {
    private static final Set<String> HARDEST = Set.of("MK06", "MK10", "MK13", "MK15");

    private SiegeSection() {}

    static Markdown measure(Bench bench) {
        Markdown report = new Markdown("What siege is worth at the fast end");
        report.paragraph("Makespan alone after 1 s on MK06, MK10, MK13 and MK15, as the mean gap to the best known.");
        List<Brandimarte> instances = bench.instances(15).stream()
                .filter(instance -> HARDEST.contains(instance.name()))
                .toList();
        bench.warmUp(instances.get(0).makespanAlone());
        List<double[]> runs = new ArrayList<>();
        for (Brandimarte instance : instances) {
            runs.addAll(bench.forSeeds(seed -> new double[] {
                gap(bench, instance, EnumSet.allOf(Behaviour.class), seed),
                gap(bench, instance, EnumSet.complementOf(EnumSet.of(Behaviour.SIEGE)), seed)
            }));
        }
        Sample changes = Sample.of(runs, gaps -> gaps[1] - gaps[0]);
        report.table("With siege", "Without", "Change");
        report.row(
                Markdown.percent(Sample.of(runs, gaps -> gaps[0]).mean()),
                Markdown.percent(Sample.of(runs, gaps -> gaps[1]).mean()),
                Markdown.percent(changes.mean()) + " ± " + Markdown.percent(changes.standardError()));
        return report;
    }

    private static double gap(Bench bench, Brandimarte instance, Set<Behaviour> behaviours, long seed) {
        Problem problem = instance.makespanAlone();
        SearchSettings settings = bench.settings(Algorithm.WOLFPACK, seed, 1);
        List<double[]> front =
                Points.of(problem, Search.run(new WolfPack(behaviours), problem, settings, Monitor.NONE));
        return Points.least(front, 0) / instance.bestMakespan() - 1;
    }
}
