package dev.wolfpack.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Some measurements of one thing. */
record Sample(double[] values) {
    static <T> Sample of(List<T> items, ToDoubleFunction<T> measure) {
        return new Sample(items.stream().mapToDouble(measure).sorted().toArray());
    }

    static Sample of(List<Double> values) {
        return of(values, Double::doubleValue);
    }

    /** The milliseconds that some work takes. */
    static double timed(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return (System.nanoTime() - began) / 1e6;
    }

    double mean() {
        return Arrays.stream(values).average().orElseThrow();
    }

    double standardError() {
        double mean = mean();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Math.sqrt(squares / (values.length - 1) / values.length);
    }

    double median() {
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }

    double min() {
        return values[0];
    }

    double max() {
        return values[values.length - 1];
    }
}
