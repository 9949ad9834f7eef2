package dev.wolfpack.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wolfpack.benchmarks.instances.Family;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Solution;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.Repair;
import dev.wolfpack.engine.search.Search;
import dev.wolfpack.engine.search.SearchResult;
import dev.wolfpack.engine.search.SearchSettings;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.IntStream;

/** What one JVM measured on the largest generated shop. Makespans are hours. */
public record ScaleRun(
        double firstMillis, double firstMakespan, double searchMillis, double makespan, double loadBound) {
    double gap() {
        return makespan / loadBound - 1;
    }

    /** Takes a seed and a duration, and prints the run as JSON. */
    public static void main(String[] arguments) throws IOException {
        long seed = Long.parseLong(arguments[0]);
        Problem problem = Family.TEN_THOUSAND_OPERATIONS.problem(seed);
        var settings = new SearchSettings(
                Algorithm.WOLFPACK, seed, Budget.ofTime(Duration.parse(arguments[1])), Bench.THREADS);
        long began = System.nanoTime();
        Solution first = Repair.of(problem);
        long repaired = System.nanoTime();
        SearchResult result = Search.run(problem, settings, Monitor.NONE);
        long searched = System.nanoTime();
        ScaleRun run = new ScaleRun(
                (repaired - began) / 1e6,
                first.score().value(Criterion.MAKESPAN),
                (searched - repaired) / 1e6,
                Points.least(Points.of(problem, result), 0),
                loadBound(problem));
        System.out.println(new ObjectMapper().writeValueAsString(run));
    }

    private static double loadBound(Problem problem) {
        long work = IntStream.range(0, problem.operationCount())
                .mapToLong(op -> problem.operation(op).options().stream()
                        .mapToLong(Option::work)
                        .min()
                        .orElseThrow())
                .sum();
        return (double) work / Energy.HOUR / problem.machines().size();
    }
}
