package dev.wolfpack.engine.shop;

import java.util.Comparator;

/** A begun operation, seen from its machine. */
public record Run(String order, Progress progress) {
    static final Comparator<Run> BY_TIME = Comparator.<Run>comparingLong(
                    run -> run.progress().start())
            .thenComparingLong(run -> run.progress().work())
            .thenComparing(Run::order)
            .thenComparingInt(run -> run.progress().step());
}
