package dev.wolfpack.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wolfpack.benchmarks.instances.Brandimarte;
import dev.wolfpack.cli.files.Keyword;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;

/** A line of the plot. Sections save their first seed's fronts, so that separate runs add up to one plot. */
enum Series {
    CPSAT("CP-SAT, 60 s", "#009e73"),
    PAPER("paper, 10 s", "#e69f00"),
    NSGA2("nsga2, 10 s", "#cc79a7"),
    WOLFPACK_1_S("wolfpack, 1 s", "#56b4e9"),
    WOLFPACK_10_S("wolfpack, 10 s", "#0050a0"),
    BEST_KNOWN("best known", "#000000");

    final String label;
    final String colour;

    Series(String label, String colour) {
        this.label = label;
        this.colour = colour;
    }

    void save(Bench bench, Brandimarte instance, List<double[]> front) {
        try {
            Files.createDirectories(bench.out().resolve("fronts"));
            new ObjectMapper().writeValue(file(bench, instance), front);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if its section has not run. */
    List<double[]> load(Bench bench, Brandimarte instance) throws IOException {
        if (this == BEST_KNOWN) {
            return instance.bestKnown();
        }
        File file = file(bench, instance);
        return file.exists() ? List.of(new ObjectMapper().readValue(file, double[][].class)) : List.of();
    }

    private File file(Bench bench, Brandimarte instance) {
        return bench.out()
                .resolve("fronts")
                .resolve(instance.name() + "-" + Keyword.of(this) + ".json")
                .toFile();
    }
}
