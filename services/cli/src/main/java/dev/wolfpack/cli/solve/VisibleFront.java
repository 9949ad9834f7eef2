package dev.wolfpack.cli.solve;

import dev.wolfpack.engine.planning.Front;
import dev.wolfpack.engine.problem.Criterion;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A front as a reader sees it, to whom a difference of half a thousandth is none. */
final class VisibleFront {
    private static final double NEGLIGIBLE = 0.0005;

    private VisibleFront() {}

    /** Without the solutions whose only advantage over another is negligible. */
    static Front of(Front front) {
        List<Front.Offer> kept = new ArrayList<>();
        for (Front.Offer offer : front.solutions()) {
            if (kept.stream().noneMatch(other -> covers(other, offer, front.objectives()))) {
                kept.removeIf(other -> covers(offer, other, front.objectives()));
                kept.add(offer);
            }
        }
        return new Front(
                front.shopId(),
                front.snapshotVersion(),
                front.stage(),
                front.planFrom(),
                front.objectives(),
                front.algorithm(),
                front.seed(),
                front.evaluations(),
                front.lowerBounds(),
                kept);
    }

    private static boolean covers(Front.Offer a, Front.Offer b, Set<Criterion> objectives) {
        return objectives.stream()
                .allMatch(by -> a.score().value(by) <= b.score().value(by) + NEGLIGIBLE);
    }
}
