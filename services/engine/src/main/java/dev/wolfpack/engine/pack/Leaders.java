package dev.wolfpack.engine.pack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The external archive: the best schedules so far, none covered by another. */
final class Leaders {
    private static final List<ToDoubleFunction<Leader>> OBJECTIVES = List.of(
            leader -> (double) leader.makespan,
            leader -> leader.energy,
            leader -> leader.tardiness,
            leader -> leader.disruption);

    private final List<Leader> all = new ArrayList<>();
    private final int freeCapacity;
    private final int calmCapacity;

    Leaders(int capacity) {
        freeCapacity = capacity;
        calmCapacity = Math.max(OBJECTIVES.size() + 1, capacity / 5);
    }

    void admit(List<Leader> candidates) {
        boolean taken = false;
        for (Leader candidate : candidates) {
            if (all.stream().noneMatch(leader -> leader.covers(candidate))) {
                all.removeIf(candidate::covers);
                all.add(candidate);
                taken = true;
            }
        }
        if (taken) {
            thin(ofKind(false), freeCapacity);
            thin(ofKind(true), calmCapacity);
            all.sort(Comparator.comparingLong(leader -> leader.makespan));
        }
    }

    /** By rising makespan. */
    List<Leader> all() {
        return List.copyOf(all);
    }

    private List<Leader> ofKind(boolean calm) {
        return all.stream().filter(leader -> leader.isCalm() == calm).toList();
    }

    /** Drops the leaders that another comes closest to covering, but never the best in an objective. */
    private void thin(List<Leader> group, int capacity) {
        if (group.size() <= capacity) {
            return;
        }
        double[][] points = new double[group.size()][OBJECTIVES.size()];
        boolean[] extreme = new boolean[group.size()];
        for (int axis = 0; axis < OBJECTIVES.size(); axis++) {
            double[] values = group.stream().mapToDouble(OBJECTIVES.get(axis)).toArray();
            int least = 0;
            double most = values[0];
            for (int index = 0; index < values.length; index++) {
                least = values[index] < values[least] ? index : least;
                most = Math.max(most, values[index]);
            }
            extreme[least] |= most > values[least];
            for (int index = 0; most > values[least] && index < values.length; index++) {
                points[index][axis] = (values[index] - values[least]) / (most - values[least]);
            }
        }
        for (int index : Crowding.surplus(points, extreme, capacity)) {
            all.remove(group.get(index));
        }
    }
}
