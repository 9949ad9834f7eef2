package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.pareto.Dominance;
import dev.wolfpack.engine.pareto.Ranking;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A code with its objective values. Lateness against pins outranks them all. */
record Wolf(Code code, double[] objectives, long pinSlip) {
    /** Finer differences are rounding noise from the order in which energy was summed. */
    private static final double RESOLUTION = 1e6;

    static Wolf scored(Problem problem, Code code, Score score) {
        double[] objectives = problem.objectives().stream()
                .mapToDouble(criterion -> Math.rint(score.value(criterion) * RESOLUTION) / RESOLUTION)
                .toArray();
        return new Wolf(code, objectives, score.pinSlip());
    }

    /** Non-dominated crowding ranking (section 3.3). */
    static List<Wolf> bestFirst(List<Wolf> wolves) {
        Map<Long, List<Wolf>> bySlip =
                wolves.stream().collect(Collectors.groupingBy(Wolf::pinSlip, TreeMap::new, Collectors.toList()));
        List<Wolf> ranked = new ArrayList<>();
        bySlip.values().forEach(group -> ranked.addAll(Ranking.bestFirst(group, Wolf::objectives)));
        return ranked;
    }

    /** Whether this wolf is at least as good in every way. */
    boolean covers(Wolf other) {
        return pinSlip == other.pinSlip ? Dominance.covers(objectives, other.objectives) : pinSlip < other.pinSlip;
    }

    /** A wolf moves to a new position unless its own dominates that one. */
    Wolf movedTo(Wolf next) {
        return covers(next) && !next.covers(this) ? this : next;
    }
}
