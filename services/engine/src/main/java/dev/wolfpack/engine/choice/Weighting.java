package dev.wolfpack.engine.choice;

import dev.wolfpack.engine.problem.Criterion;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The weights that some judgements or some direct weights come to. They sum to 1. */
public record Weighting(Map<Criterion, Double> weights, double consistencyRatio) {

    /** The priorities must have passed their check, and have judgements or weights. */
    public static Weighting of(Priorities priorities) {
        return priorities.judgements().isEmpty()
                ? new Weighting(normalised(priorities.weights()), 0)
                : ofJudgements(priorities.judgements());
    }

    static Weighting ofJudgements(List<Judgement> judgements) {
        List<Criterion> criteria = judgements.stream()
                .flatMap(judgement -> Stream.of(judgement.criterion(), judgement.over()))
                .distinct()
                .sorted()
                .toList();
        double[][] matrix = new double[criteria.size()][criteria.size()];
        for (Judgement judgement : judgements) {
            int row = criteria.indexOf(judgement.criterion());
            int column = criteria.indexOf(judgement.over());
            matrix[row][column] = judgement.ratio();
            matrix[column][row] = 1 / judgement.ratio();
        }
        Ahp ahp = new Ahp(matrix);
        Map<Criterion, Double> weights = new EnumMap<>(Criterion.class);
        for (int i = 0; i < criteria.size(); i++) {
            weights.put(criteria.get(i), ahp.weight(i));
        }
        return new Weighting(weights, ahp.consistencyRatio());
    }

    public double weight(Criterion criterion) {
        return weights.getOrDefault(criterion, 0.0);
    }

    /** The weights of these criteria alone, summing to 1 again; empty if none of them has any. */
    public Map<Criterion, Double> among(Collection<Criterion> criteria) {
        Map<Criterion, Double> kept = new TreeMap<>(weights);
        kept.keySet().retainAll(criteria);
        return normalised(kept);
    }

    private static Map<Criterion, Double> normalised(Map<Criterion, Double> weights) {
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<Criterion, Double> shares = new EnumMap<>(Criterion.class);
        weights.forEach((criterion, weight) -> {
            if (weight > 0) {
                shares.put(criterion, weight / sum);
            }
        });
        return shares;
    }
}
