package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Score;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.shop.Placement;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The trade-offs on offer for one snapshot.
 *
 * @param planFrom nothing in it starts earlier, and its makespans count from here
 * @param algorithm absent on a quick front; with the seed and evaluations it reproduces an improved one
 * @param lowerBounds in the units of {@link Score#value}; no plan can be better
 * @param solutions never empty, by rising makespan; one is the minimal repair wherever a plan was released
 */
public record Front(
        String shopId,
        long snapshotVersion,
        Stage stage,
        long planFrom,
        Set<Criterion> objectives,
        @Nullable Algorithm algorithm,
        long seed,
        long evaluations,
        Map<Criterion, Double> lowerBounds,
        List<Offer> solutions) {

    /** A snapshot gets a quick front, which holds only the minimal repair, and then an improved one. */
    public enum Stage {
        QUICK,
        IMPROVED
    }

    /**
     * One solution, by name.
     *
     * @param placements the operations still to be placed: the same ones, in the same order, in all of a front
     */
    public record Offer(Score score, boolean repair, List<Placement> placements) {
        public Offer {
            placements = List.copyOf(placements);
        }
    }

    public Front {
        objectives = Collections.unmodifiableSet(new TreeSet<>(objectives));
        lowerBounds = Collections.unmodifiableMap(new TreeMap<>(lowerBounds));
        solutions = List.copyOf(solutions);
    }

    /** Unique within the shop, such as "17-improved". */
    public String id() {
        return id(snapshotVersion, stage);
    }

    static String id(long snapshotVersion, Stage stage) {
        return snapshotVersion + "-" + stage.name().toLowerCase(Locale.ROOT);
    }

    /** At most this many solutions: the repair, then the extremes, then the least crowded. Deterministic. */
    public Front thinnedTo(int size) {
        List<Offer> kept = Thinning.to(size, solutions, objectives);
        return new Front(
                shopId, snapshotVersion, stage, planFrom, objectives, algorithm, seed, evaluations, lowerBounds, kept);
    }
}
