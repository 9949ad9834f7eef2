package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.Brandimarte;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.Search;
import dev.wolfpack.engine.search.SearchResult;
import dev.wolfpack.engine.search.SearchSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * The settings of one benchmark run, and the ways in which its sections search.
 *
 * @param peerSeeds for the slow comparisons: CP-SAT, and the paper's algorithms at equal time
 * @param scale multiplies every budget; only 1 gives real figures
 */
record Bench(Path shared, Path out, int seeds, int peerSeeds, double scale) {
    static final int THREADS = 2;

    /** Runs once for each seed, from 1. */
    <T> List<T> forSeeds(LongFunction<T> run) {
        return LongStream.rangeClosed(1, seeds).mapToObj(run).toList();
    }

    <T> List<T> forPeerSeeds(LongFunction<T> run) {
        return LongStream.rangeClosed(1, peerSeeds).mapToObj(run).toList();
    }

    List<Brandimarte> instances(int count) {
        return Brandimarte.load(shared, count);
    }

    Duration time(double seconds) {
        return Duration.ofNanos((long) (seconds * scale * 1e9));
    }

    SearchSettings settings(Algorithm algorithm, long seed, double seconds) {
        return new SearchSettings(algorithm, seed, Budget.ofTime(time(seconds)), THREADS);
    }

    SearchResult search(Problem problem, long seed, double seconds) {
        return search(Algorithm.WOLFPACK, problem, seed, seconds);
    }

    SearchResult search(Algorithm algorithm, Problem problem, long seed, double seconds) {
        return Search.run(problem, settings(algorithm, seed, seconds), Monitor.NONE);
    }

    /** Lets the JIT compiler see this kind of problem before anything is measured on it. */
    void warmUp(Problem problem) {
        search(problem, 0, 2);
    }
}
