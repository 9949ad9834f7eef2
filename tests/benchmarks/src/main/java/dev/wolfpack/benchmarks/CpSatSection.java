package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.cpsat.CpSatFront;
import dev.wolfpack.benchmarks.instances.Brandimarte;
import dev.wolfpack.cli.report.Units;
import dev.wolfpack.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** CP-SAT on the same instances, with sixty times the default search's quick budget. */
final class CpSatSection {
    private CpSatSection() {}

    static Markdown measure(Bench bench) {
        Markdown report = new Markdown("CP-SAT on MK01 to MK10");
        report.paragraph(
                "An interval model with transport and standby, on 2 workers, 60 s an instance: least makespan, least energy,"
                        + " then least energy under five makespan caps. Each solve is hinted in every variable, from the best so far,"
                        + " starting with MOWPA's 200 initial dispatches. Every solution found on the way counts. All pass Wolfpack's validator.");
        report.table("Instance", "Hypervolume", "Least makespan", "Least energy", "Published points dominated");
        List<Double> shares = new ArrayList<>();
        for (Brandimarte instance : bench.instances(10)) {
            Problem problem = instance.problem();
            List<List<double[]>> fronts = bench.forPeerSeeds(
                    seed -> Points.of(problem, CpSatFront.find(problem, (int) seed, Bench.THREADS, bench.time(60))));
            Series.CPSAT.save(bench, instance, fronts.get(0));
            double share = Sample.of(fronts, instance::hypervolumeShare).mean();
            shares.add(share);
            long dominated = fronts.stream()
                    .mapToLong(instance::publishedDominatedBy)
                    .min()
                    .orElseThrow();
            report.row(
                    instance.name(),
                    share,
                    Units.fixed(
                            Sample.of(fronts, front -> Points.least(front, 0)).mean(), 1),
                    Units.fixed(
                            Sample.of(fronts, front -> Points.least(front, 1)).mean(), 2),
                    instance.published().isEmpty()
                            ? ""
                            : dominated + " of " + instance.published().size());
        }
        report.row("Mean", Sample.of(shares).mean(), "", "", "");
        return report;
    }
}
