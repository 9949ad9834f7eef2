package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.Brandimarte;
import dev.wolfpack.cli.report.Units;
import dev.wolfpack.engine.pareto.Indicators;
import dev.wolfpack.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** The default search against the best known and the published fronts. */
final class HypervolumeSection {
    private record Measured(Sample shares, long dominated) {}

    private HypervolumeSection() {}

    static Markdown measure(Bench bench) {
        Markdown report = new Markdown("Fronts on MK01 to MK10");
        report.paragraph(
                "Hypervolume as a share of the best known front's, below 1.1 times that front's worst makespan and"
                        + " energy. The JVM is warm. A published point counts if every seed dominates it.");
        report.table(
                "Instance",
                "10 s, mean",
                "10 s, worst seed",
                "1 s, mean",
                "1 s, worst seed",
                "Published points dominated in 1 s");
        List<Brandimarte> instances = bench.instances(10);
        bench.warmUp(instances.get(9).problem());
        List<Measured> slow = new ArrayList<>();
        List<Measured> quick = new ArrayList<>();
        for (Brandimarte instance : instances) {
            Measured ten = measure(bench, instance, 10, Series.WOLFPACK_10_S);
            Measured one = measure(bench, instance, 1, Series.WOLFPACK_1_S);
            slow.add(ten);
            quick.add(one);
            report.row(
                    instance.name(),
                    ten.shares().mean(),
                    ten.shares().min(),
                    one.shares().mean(),
                    one.shares().min(),
                    instance.published().isEmpty()
                            ? ""
                            : one.dominated() + " of " + instance.published().size());
        }
        Sample tens = Sample.of(slow, run -> run.shares().mean());
        Sample ones = Sample.of(quick, run -> run.shares().mean());
        long dominated = quick.stream().mapToLong(Measured::dominated).sum();
        long published = instances.stream()
                .mapToLong(instance -> instance.published().size())
                .sum();
        report.targets();
        report.target("10 s: mean ≥ 0.985", Units.fixed(tens.mean(), 4), tens.mean() >= 0.985);
        report.target("10 s: no instance's mean under 0.96", Units.fixed(tens.min(), 4), tens.min() >= 0.96);
        report.target("1 s: mean ≥ 0.94", Units.fixed(ones.mean(), 4), ones.mean() >= 0.94);
        report.target("1 s: all published points dominated", dominated + " of " + published, dominated == published);
        return report;
    }

    private static Measured measure(Bench bench, Brandimarte instance, int seconds, Series series) {
        Problem problem = instance.problem();
        List<List<double[]>> fronts = bench.forSeeds(seed -> Points.of(problem, bench.search(problem, seed, seconds)));
        series.save(bench, instance, fronts.get(0));
        long dominated = instance.published().stream()
                .filter(point -> fronts.stream().allMatch(front -> Indicators.coverage(front, List.of(point)) == 1))
                .count();
        return new Measured(Sample.of(fronts, instance::hypervolumeShare), dominated);
    }
}
