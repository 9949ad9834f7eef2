package dev.wolfpack.engine.choice;

import dev.wolfpack.engine.problem.Criterion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What can be said against priorities without knowing their shop. */
public final class PrioritiesCheck {
    private static final double MOST_INCONSISTENT = 0.1;

    private PrioritiesCheck() {}

    /** Why the priorities must be rejected, if they must. */
    public static Optional<String> fault(Priorities priorities) {
        if (!priorities.judgements().isEmpty() && !priorities.weights().isEmpty()) {
            return Optional.of("The priorities give both judgements and weights. Send one or the other.");
        }
        DirectChoice choice = priorities.choice();
        if (choice != null && choice.solution() < 0) {
            return Optional.of("The chosen solution is " + choice.solution() + ". Solutions are counted from 0.");
        }
        return weightsFault(priorities.weights())
                .or(() -> limitsFault(priorities.limits()))
                .or(() -> pairsFault(priorities.judgements()))
                .or(() -> consistencyFault(priorities.judgements()));
    }

    private static Optional<String> weightsFault(Map<Criterion, Double> weights) {
        for (Map.Entry<Criterion, Double> weight : weights.entrySet()) {
            if (!isAmount(weight.getValue())) {
                return Optional.of("The weight of " + word(weight.getKey()) + " is " + weight.getValue()
                        + ". Give a number from 0 up.");
            }
        }
        boolean allZero = !weights.isEmpty() && weights.values().stream().allMatch(weight -> weight == 0);
        return allZero ? Optional.of("Every weight is 0. Give at least one criterion some weight.") : Optional.empty();
    }

    private static Optional<String> limitsFault(List<Limit> limits) {
        return limits.stream()
                .filter(limit -> !isAmount(limit.value()))
                .findFirst()
                .map(limit -> "The limit on " + word(limit.criterion()) + " is " + limit.value()
                        + ". Give a number from 0 up.");
    }

    private static boolean isAmount(double value) {
        return value >= 0 && value <= 1e15;
    }

    private static Optional<String> pairsFault(List<Judgement> judgements) {
        Set<Set<Criterion>> pairs = new HashSet<>();
        for (Judgement judgement : judgements) {
            if (judgement.criterion() == judgement.over()) {
                return Optional.of("A judgement compares " + word(judgement.over()) + " with itself. Leave it out.");
            }
            // People write 1/9 as 0.11.
            boolean onScale = judgement.ratio() >= 0.11 && judgement.ratio() <= 9;
            if (!onScale) {
                return Optional.of("The judgement " + words(judgement) + " is " + judgement.ratio()
                        + ". Saaty's scale runs from 1/9 to 9.");
            }
            if (!pairs.add(EnumSet.of(judgement.criterion(), judgement.over()))) {
                return Optional.of("The pair " + words(judgement) + " is judged twice. Give one direction only.");
            }
        }
        Set<Criterion> linked = EnumSet.noneOf(Criterion.class);
        for (int round = 0; round < pairs.size(); round++) {
            for (Judgement judgement : judgements) {
                if (linked.isEmpty() || linked.contains(judgement.criterion()) || linked.contains(judgement.over())) {
                    Collections.addAll(linked, judgement.criterion(), judgement.over());
                }
            }
        }
        return judgements.stream()
                .filter(judgement -> !linked.contains(judgement.criterion()))
                .findFirst()
                .map(apart -> "Nothing links the judgement " + words(apart) + " to the others. Also compare "
                        + word(apart.criterion()) + " with "
                        + word(judgements.get(0).criterion()) + ".");
    }

    private static Optional<String> consistencyFault(List<Judgement> judgements) {
        if (judgements.isEmpty()) {
            return Optional.empty();
        }
        Weighting weighting = Weighting.ofJudgements(judgements);
        if (weighting.consistencyRatio() <= MOST_INCONSISTENT) {
            return Optional.empty();
        }
        Judgement worst = Collections.max(
                judgements,
                Comparator.comparingDouble(
                        judgement -> Math.abs(Math.log(judgement.ratio() / implied(weighting, judgement)))));
        List<Judgement> others = new ArrayList<>(judgements);
        others.remove(worst);
        double suggested = implied(Weighting.ofJudgements(others), worst);
        return Optional.of(String.format(
                Locale.ROOT,
                "The judgements contradict each other: their consistency ratio is %.3f, and at most 0.1 is accepted."
                        + " The one that fits worst is %s = %.2f, where the others suggest about %.2f.",
                weighting.consistencyRatio(),
                words(worst),
                worst.ratio(),
                Math.max(1.0 / 9, Math.min(9, suggested))));
    }

    private static double implied(Weighting weighting, Judgement judgement) {
        return weighting.weight(judgement.criterion()) / weighting.weight(judgement.over());
    }

    private static String words(Judgement judgement) {
        return word(judgement.criterion()) + " over " + word(judgement.over());
    }

    private static String word(Criterion criterion) {
        return criterion.name().toLowerCase(Locale.ROOT);
    }
}
