package dev.wolfpack.engine.pareto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Pareto dominance between points whose coordinates are all minimised. */
public final class Dominance {
    private Dominance() {}

    /** Whether {@code a} is nowhere worse than {@code b}, and better somewhere. */
    public static boolean dominates(double[] a, double[] b) {
        return covers(a, b) && !covers(b, a);
    }

    /** Whether {@code a} dominates or equals {@code b}. */
    public static boolean covers(double[] a, double[] b) {
        for (int axis = 0; axis < a.length; axis++) {
            if (a[axis] > b[axis]) {
                return false;
            }
        }
        return true;
    }

    /** The items that no other dominates, in their given order. Of equal items the first stays. */
    public static <T> List<T> front(List<T> items, Function<T, double[]> pointOf) {
        List<T> kept = new ArrayList<>();
        for (T item : items) {
            double[] point = pointOf.apply(item);
            if (kept.stream().noneMatch(other -> covers(pointOf.apply(other), point))) {
                kept.removeIf(other -> covers(point, pointOf.apply(other)));
                kept.add(item);
            }
        }
        return kept;
    }

    public static List<double[]> front(List<double[]> points) {
        return front(points, Function.identity());
    }
}
