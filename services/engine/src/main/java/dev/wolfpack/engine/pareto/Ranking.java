package dev.wolfpack.engine.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Non-dominated sorting with crowding (section 3.3 of the paper). */
public final class Ranking {
    private Ranking() {}

    /** The items from best to worst: by layer, and within a layer the least crowded first. */
    public static <T> List<T> bestFirst(List<T> items, Function<T, double[]> pointOf) {
        List<T> ranked = new ArrayList<>(items.size());
        for (List<T> layer : layers(items, pointOf)) {
            double[] distance = crowding(layer.stream().map(pointOf).toList());
            IntStream.range(0, layer.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -distance[i]))
                    .forEach(i -> ranked.add(layer.get(i)));
        }
        return ranked;
    }

    /** The front, then the front of what is left, and so on. */
    public static <T> List<List<T>> layers(List<T> items, Function<T, double[]> pointOf) {
        // In lexicographic order no item dominates an earlier one, so one pass settles each item's layer.
        List<T> sorted = new ArrayList<>(items);
        sorted.sort(Comparator.comparing(pointOf, Arrays::compare));
        List<List<T>> layers = new ArrayList<>();
        for (T item : sorted) {
            int depth = 0;
            while (depth < layers.size() && isDominated(pointOf.apply(item), layers.get(depth), pointOf)) {
                depth++;
            }
            if (depth == layers.size()) {
                layers.add(new ArrayList<>());
            }
            layers.get(depth).add(item);
        }
        return layers;
    }

    /** Each point's crowding distance (equation 10). The ends of every axis that varies are infinitely far. */
    public static double[] crowding(List<double[]> layer) {
        double[] distance = new double[layer.size()];
        int last = layer.size() - 1;
        for (int axis = 0; last >= 0 && axis < layer.get(0).length; axis++) {
            int[] order = orderAlong(layer, axis);
            double range = layer.get(order[last])[axis] - layer.get(order[0])[axis];
            if (range == 0) {
                continue;
            }
            distance[order[0]] = Double.POSITIVE_INFINITY;
            distance[order[last]] = Double.POSITIVE_INFINITY;
            for (int i = 1; i < last; i++) {
                distance[order[i]] += (layer.get(order[i + 1])[axis] - layer.get(order[i - 1])[axis]) / range;
            }
        }
        return distance;
    }

    private static <T> boolean isDominated(double[] point, List<T> layer, Function<T, double[]> pointOf) {
        for (int i = layer.size() - 1; i >= 0; i--) {
            if (Dominance.dominates(pointOf.apply(layer.get(i)), point)) {
                return true;
            }
        }
        return false;
    }

    private static int[] orderAlong(List<double[]> points, int axis) {
        return IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> points.get(i)[axis]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
