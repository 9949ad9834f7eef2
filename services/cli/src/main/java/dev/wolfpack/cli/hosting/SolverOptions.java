package dev.wolfpack.cli.hosting;

import dev.wolfpack.cli.files.BadInputException;
import dev.wolfpack.cli.solve.SearchOptions;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.search.SearchSettings;
import dev.wolfpack.solver.SolverSettings;
import java.time.Duration;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how the solver spends its time. */
final class SolverOptions {
    private static final Duration NO_TIME_LIMIT = Duration.ofDays(1);
    private static final SolverSettings DEFAULTS = SolverSettings.defaults();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Option(
            names = "--concurrent-searches",
            paramLabel = "N",
            description = "How many shops are searched at once. Default: ${DEFAULT-VALUE}.")
    private int concurrentSearches = DEFAULTS.concurrentSearches();

    @Option(
            names = "--tick",
            paramLabel = "SECONDS",
            description = "How often a live shop with open work is planned anew. Default: ${DEFAULT-VALUE}.")
    private double tick = seconds(DEFAULTS.tick());

    @Option(
            names = "--debounce",
            paramLabel = "SECONDS",
            description = "How long a shop must be quiet before it is planned. Default: ${DEFAULT-VALUE}.")
    private double debounce = seconds(DEFAULTS.debounce());

    @Option(
            names = "--max-delay",
            paramLabel = "SECONDS",
            description = "The longest that --debounce holds a change back. Default: ${DEFAULT-VALUE}.")
    private double maxDelay = seconds(DEFAULTS.maxDelay());

    SolverSettings settings() {
        SearchSettings each = search.settings(Duration.ZERO);
        long nanos = each.budget().nanos();
        try {
            return DEFAULTS.withAlgorithm(each.algorithm())
                    .withSearchTime(nanos == Budget.UNLIMITED ? NO_TIME_LIMIT : Duration.ofNanos(nanos))
                    .withEvaluations(each.budget().evaluations())
                    .withSeed(each.seed())
                    .withThreads(each.threads())
                    .withConcurrentSearches(concurrentSearches)
                    .withTick(duration(tick))
                    .withDebounce(duration(debounce))
                    .withMaxDelay(duration(maxDelay));
        } catch (IllegalArgumentException bad) {
            throw new BadInputException(String.valueOf(bad.getMessage()), bad);
        }
    }

    private static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }

    private static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
