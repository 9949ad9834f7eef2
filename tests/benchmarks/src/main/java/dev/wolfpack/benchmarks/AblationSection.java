package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.Brandimarte;
import dev.wolfpack.benchmarks.instances.LiveShop;
import dev.wolfpack.cli.files.Keyword;
import dev.wolfpack.cli.report.Units;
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
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The default search with each behaviour switched off in turn. */
final class AblationSection {
    private AblationSection() {}

    static Markdown measure(Bench bench) {
        Markdown report = new Markdown("What each behaviour is worth");
        report.paragraph(
                "Mean hypervolume after 1 s: on MK01 to MK10 as a share of the best known front's, and on the generated"
                        + " live shops as a share of the union of all variants. A change is from the whole search on the same"
                        + " instance and seed, with its standard error.");
        List<Set<Behaviour>> variants = new ArrayList<>();
        variants.add(EnumSet.allOf(Behaviour.class));
        Stream.of(Behaviour.values()).forEach(off -> variants.add(EnumSet.complementOf(EnumSet.of(off))));

        List<Brandimarte> instances = bench.instances(10);
        bench.warmUp(instances.get(9).problem());
        List<double[]> classic = new ArrayList<>();
        for (Brandimarte instance : instances) {
            classic.addAll(bench.forSeeds(seed -> fronts(bench, variants, instance.problem(), seed, 1).stream()
                    .mapToDouble(instance::hypervolumeShare)
                    .toArray()));
        }
        bench.warmUp(LiveShop.problem(0));
        List<double[]> live =
                bench.forSeeds(seed -> Points.sharesOfUnion(fronts(bench, variants, LiveShop.problem(seed), seed, 1)));

        report.table("Switched off", "MK01 to MK10", "Change", "Live shop", "Change");
        for (int variant = 0; variant < variants.size(); variant++) {
            report.row(
                    variant == 0 ? "nothing" : Keyword.of(Behaviour.values()[variant - 1]),
                    mean(classic, variant),
                    change(classic, variant),
                    mean(live, variant),
                    change(live, variant));
        }
        measureRerouting(bench, instances.get(2), report);
        return report;
    }

    private static void measureRerouting(Bench bench, Brandimarte instance, Markdown report) {
        report.paragraph(
                "Rerouting runs only in long hunts, which 1 s hardly has. So it is also measured after 10 s, on MK03, the"
                        + " one instance where tuning showed it to matter.");
        List<Set<Behaviour>> variants =
                List.of(EnumSet.allOf(Behaviour.class), EnumSet.complementOf(EnumSet.of(Behaviour.REROUTING)));
        List<double[]> runs = bench.forSeeds(seed -> fronts(bench, variants, instance.problem(), seed, 10).stream()
                .mapToDouble(instance::hypervolumeShare)
                .toArray());
        report.table("Switched off", "MK03", "Change");
        report.row("nothing", mean(runs, 0), "");
        report.row(Keyword.of(Behaviour.REROUTING), mean(runs, 1), change(runs, 1));
    }

    private static List<List<double[]>> fronts(
            Bench bench, List<Set<Behaviour>> variants, Problem problem, long seed, int seconds) {
        SearchSettings settings = bench.settings(Algorithm.WOLFPACK, seed, seconds);
        return variants.stream()
                .map(behaviours ->
                        Points.of(problem, Search.run(new WolfPack(behaviours), problem, settings, Monitor.NONE)))
                .toList();
    }

    private static double mean(List<double[]> runs, int variant) {
        return Sample.of(runs, shares -> shares[variant]).mean();
    }

    private static String change(List<double[]> runs, int variant) {
        Sample changes = Sample.of(runs, shares -> shares[variant] - shares[0]);
        String error = runs.size() < 2 ? "" : " ± " + Units.fixed(changes.standardError(), 4);
        return variant == 0 ? "" : String.format(Locale.ROOT, "%+.4f", changes.mean()) + error;
    }
}
