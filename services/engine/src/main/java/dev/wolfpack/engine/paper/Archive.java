package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.pareto.Ranking;
import dev.wolfpack.engine.problem.Plan;
import java.util.ArrayList;
import java.util.List;

/** The external archive: the non-dominated wolves seen so far. When it overflows, the most crowded one leaves. */
final class Archive {
    private record Entry(Wolf wolf, Plan plan) {}

    private final int capacity;
    private final List<Entry> entries = new ArrayList<>();

    Archive(int capacity) {
        this.capacity = capacity;
    }

    void offer(Wolf wolf, Plan plan) {
        for (Entry entry : entries) {
            if (entry.wolf().covers(wolf)) {
                return;
            }
        }
        entries.removeIf(entry -> wolf.covers(entry.wolf()));
        entries.add(new Entry(wolf, plan));
        if (entries.size() > capacity) {
            double[] room =
                    Ranking.crowding(wolves().stream().map(Wolf::objectives).toList());
            int mostCrowded = 0;
            for (int index = 1; index < room.length; index++) {
                mostCrowded = room[index] < room[mostCrowded] ? index : mostCrowded;
            }
            entries.remove(mostCrowded);
        }
    }

    int size() {
        return entries.size();
    }

    List<Wolf> wolves() {
        return entries.stream().map(Entry::wolf).toList();
    }

    List<Plan> plans() {
        return entries.stream().map(Entry::plan).toList();
    }
}
