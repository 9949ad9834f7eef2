package dev.wolfpack.engine.choice;

import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Score;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Scores the solutions of one front by the priorities, and finds the one that they prefer. */
public final class Ranking {
    /** The paper's resolution coefficient. */
    private static final double RHO = 0.5;

    private static final double TOLERANCE = 1e-9;

    private final List<Score> solutions;
    private final Priorities priorities;
    private final Map<Criterion, DoubleSummaryStatistics> ranges = new EnumMap<>(Criterion.class);
    private final Set<Criterion> varying = EnumSet.noneOf(Criterion.class);
    private final List<Limit> limits;
    private final Weighting weighting;
    private final Map<Criterion, Double> weights;

    /**
     * @param criteria those that the front has; any other drops out, with its weight and limits
     * @param priorities checked, and with judgements or weights
     */
    public Ranking(List<Score> solutions, Set<Criterion> criteria, Priorities priorities) {
        this.solutions = solutions;
        this.priorities = priorities;
        for (Criterion criterion : criteria) {
            var range = solutions.stream()
                    .mapToDouble(score -> score.value(criterion))
                    .summaryStatistics();
            ranges.put(criterion, range);
            if (range.getMax() - range.getMin() > TOLERANCE * Math.max(1, range.getMax())) {
                varying.add(criterion);
            }
        }
        limits = priorities.limits().stream()
                .filter(limit -> criteria.contains(limit.criterion()))
                .toList();
        weighting = Weighting.of(priorities);
        weights = weighting.among(varying);
    }

    /** Pins come first, then the limits, then the score. A tie goes to the one that is better on the whole. */
    public Choice choice() {
        int best = 0;
        for (int i = 1; i < solutions.size(); i++) {
            if (beats(solutions.get(i), solutions.get(best))) {
                best = i;
            }
        }
        return describe(best, false);
    }

    /** A planner's own pick, with the same scores beside it. */
    public Choice direct(int solution) {
        return describe(solution, true);
    }

    public List<Limit> limits() {
        return limits;
    }

    public double ceiling(Limit limit) {
        return limit.ceiling(range(limit.criterion()).getMin());
    }

    private boolean beats(Score a, Score b) {
        if (a.pinSlip() != b.pinSlip()) {
            return a.pinSlip() < b.pinSlip();
        }
        double nearer = excess(b) - excess(a);
        if (Math.abs(nearer) > TOLERANCE) {
            return nearer > 0;
        }
        double better = score(a) - score(b);
        return Math.abs(better) > TOLERANCE ? better > 0 : shortfall(a) < shortfall(b) - TOLERANCE;
    }

    private Choice describe(int selected, boolean direct) {
        return new Choice(
                selected,
                direct,
                priorities.method(),
                weights,
                weighting.consistencyRatio(),
                solutions.stream().map(this::score).toList(),
                limits,
                excess(solutions.get(selected)) <= TOLERANCE);
    }

    private double score(Score solution) {
        double grey = 0;
        double worst = 0;
        for (Map.Entry<Criterion, Double> weight : weights.entrySet()) {
            double normalised = normalised(solution, weight.getKey());
            // Equations 12 and 13.
            grey += weight.getValue() * RHO / (normalised + RHO);
            worst = Math.max(worst, weight.getValue() * normalised);
        }
        return priorities.method() == Method.GREY_RELATIONAL && !weights.isEmpty() ? grey : 1 - worst;
    }

    /** Equation 11. */
    private double normalised(Score solution, Criterion criterion) {
        var range = range(criterion);
        return (solution.value(criterion) - range.getMin()) / (range.getMax() - range.getMin());
    }

    private double shortfall(Score solution) {
        return varying.stream()
                .mapToDouble(criterion -> normalised(solution, criterion))
                .sum();
    }

    /** How far beyond the limits a solution is: each overshoot as a share of the front's worst value, summed. */
    private double excess(Score solution) {
        double excess = 0;
        for (Limit limit : limits) {
            double value = solution.value(limit.criterion());
            double ceiling = ceiling(limit);
            excess += value > ceiling
                    ? (value - ceiling)
                            / Math.max(ceiling, range(limit.criterion()).getMax())
                    : 0;
        }
        return excess;
    }

    private DoubleSummaryStatistics range(Criterion criterion) {
        return Objects.requireNonNull(ranges.get(criterion));
    }
}
