package dev.wolfpack.engine.choice;

import dev.wolfpack.engine.problem.Criterion;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The solution that the priorities prefer on one front, and why.
 *
 * @param selected an index into the front's solutions
 * @param direct whether a planner picked it
 * @param weights they sum to 1, over the criteria that vary on the front
 * @param consistencyRatio of the judgements; 0 without any
 * @param scores one for each solution, from 0 to 1; more is better
 * @param limitsMet false if no solution meets them, so that the nearest was taken
 */
public record Choice(
        int selected,
        boolean direct,
        Method method,
        Map<Criterion, Double> weights,
        double consistencyRatio,
        List<Double> scores,
        List<Limit> limits,
        boolean limitsMet) {

    public Choice {
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
        scores = List.copyOf(scores);
        limits = List.copyOf(limits);
    }
}
