package dev.wolfpack.engine.pareto;

import java.util.Comparator;
import java.util.List;

/** Measures of a front's quality. */
public final class Indicators {
    private Indicators() {}

    /** The share of {@code other} that some point of {@code front} dominates (equation 16 of the paper). */
    public static double coverage(List<double[]> front, List<double[]> other) {
        requirePoints(other, "The covered front");
        long dominated = other.stream()
                .filter(point -> front.stream().anyMatch(own -> Dominance.dominates(own, point)))
                .count();
        return (double) dominated / other.size();
    }

    /** The mean distance from a reference point to the nearest point of the front (equation 17), unscaled. */
    public static double invertedGenerationalDistance(List<double[]> front, List<double[]> reference) {
        requirePoints(front, "The front");
        requirePoints(reference, "The reference front");
        double sum = 0;
        for (double[] target : reference) {
            sum += front.stream()
                    .mapToDouble(point -> distance(point, target))
                    .min()
                    .orElseThrow();
        }
        return sum / reference.size();
    }

    /** The area or volume that the points dominate below {@code corner}, for two or three objectives. */
    public static double hypervolume(List<double[]> points, double[] corner) {
        List<double[]> inside =
                points.stream().filter(point -> isBelow(point, corner)).toList();
        return switch (corner.length) {
            case 2 -> area(inside, corner);
            case 3 -> volume(inside, corner);
            default ->
                throw new IllegalArgumentException(
                        "Hypervolume takes 2 or 3 objectives, but the corner has " + corner.length + ".");
        };
    }

    private static double area(List<double[]> points, double[] corner) {
        double area = 0;
        double ceiling = corner[1];
        for (double[] point : sortedAlong(points, 0)) {
            if (point[1] < ceiling) {
                area += (corner[0] - point[0]) * (ceiling - point[1]);
                ceiling = point[1];
            }
        }
        return area;
    }

    /** Sums slices along the third axis; a slice's section is the area of the points below it. */
    private static double volume(List<double[]> points, double[] corner) {
        List<double[]> rising = sortedAlong(points, 2);
        double volume = 0;
        for (int i = 0; i < rising.size(); i++) {
            double top = i + 1 < rising.size() ? rising.get(i + 1)[2] : corner[2];
            volume += area(rising.subList(0, i + 1), corner) * (top - rising.get(i)[2]);
        }
        return volume;
    }

    private static List<double[]> sortedAlong(List<double[]> points, int axis) {
        return points.stream()
                .sorted(Comparator.comparingDouble(point -> point[axis]))
                .toList();
    }

    private static boolean isBelow(double[] point, double[] corner) {
        for (int axis = 0; axis < corner.length; axis++) {
            if (point[axis] >= corner[axis]) {
                return false;
            }
        }
        return true;
    }

    private static double distance(double[] a, double[] b) {
        double squares = 0;
        for (int axis = 0; axis < a.length; axis++) {
            squares += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        return Math.sqrt(squares);
    }

    private static void requirePoints(List<double[]> points, String name) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException(name + " is empty; it needs at least one point.");
        }
    }
}
