package dev.wolfpack.engine.pack;

/** Finds the points that a front misses least: those that a neighbour comes closest to covering. */
final class Crowding {
    private final double[][] points;
    private final boolean[] dropped;
    private final int[] standIn;
    private final double[] loss;

    private Crowding(double[][] points) {
        this.points = points;
        dropped = new boolean[points.length];
        standIn = new int[points.length];
        loss = new double[points.length];
    }

    /** The indexes to drop so that {@code capacity} are left. The points' axes must have like scales. */
    static int[] surplus(double[][] points, boolean[] keep, int capacity) {
        Crowding crowding = new Crowding(points);
        for (int index = 0; index < points.length; index++) {
            crowding.findStandIn(index);
        }
        int[] surplus = new int[points.length - capacity];
        for (int count = 0; count < surplus.length; count++) {
            int least = -1;
            for (int index = 0; index < points.length; index++) {
                if (!keep[index]
                        && !crowding.dropped[index]
                        && (least < 0 || crowding.loss[index] < crowding.loss[least])) {
                    least = index;
                }
            }
            surplus[count] = least;
            crowding.drop(least);
        }
        return surplus;
    }

    private void drop(int gone) {
        dropped[gone] = true;
        for (int index = 0; index < points.length; index++) {
            if (!dropped[index] && standIn[index] == gone) {
                findStandIn(index);
            }
        }
    }

    private void findStandIn(int index) {
        loss[index] = Double.MAX_VALUE;
        for (int other = 0; other < points.length; other++) {
            double shortfall = 0;
            for (int axis = 0; axis < points[index].length; axis++) {
                double worseBy = points[other][axis] - points[index][axis];
                shortfall += worseBy + Math.abs(worseBy);
            }
            if (shortfall < loss[index] && other != index && !dropped[other]) {
                loss[index] = shortfall;
                standIn[index] = other;
            }
        }
    }
}
