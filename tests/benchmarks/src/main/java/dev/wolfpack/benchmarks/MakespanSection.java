package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.Brandimarte;
import dev.wolfpack.cli.report.Units;
import dev.wolfpack.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** The classic flexible job shop: one objective, no plant. */
final class MakespanSection {
    private MakespanSection() {}

    static Markdown measure(Bench bench) {
        Markdown report = new Markdown("Makespan alone on MK01 to MK15");
        report.paragraph("Without a plant, 10 s a run.");
        report.table("Instance", "Best known", "Best seed", "Mean", "Worst seed", "Mean gap");
        List<Brandimarte> instances = bench.instances(15);
        bench.warmUp(instances.get(9).makespanAlone());
        List<Double> gaps = new ArrayList<>();
        for (Brandimarte instance : instances) {
            Problem problem = instance.makespanAlone();
            Sample found = Sample.of(bench.forSeeds(
                    seed -> Points.least(Points.of(problem, bench.search(problem, seed, 10)), 0)));
            double gap = found.mean() / instance.bestMakespan() - 1;
            gaps.add(gap);
            report.row(
                    instance.name(),
                    instance.bestMakespan(),
                    Math.round(found.min()),
                    Units.fixed(found.mean(), 1),
                    Math.round(found.max()),
                    Markdown.percent(gap));
        }
        double mean = Sample.of(gaps).mean();
        report.targets();
        report.target("Mean gap ≤ 1.0%", Markdown.percent(mean), mean <= 0.01);
        return report;
    }
}
