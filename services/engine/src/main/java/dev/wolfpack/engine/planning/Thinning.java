package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.problem.Criterion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Drops a front's most crowded solution, again and again, until the rest fit. */
final class Thinning {
    private Thinning() {}

    static List<Front.Offer> to(int size, List<Front.Offer> solutions, Set<Criterion> objectives) {
        if (size < 1) {
            throw new IllegalArgumentException("A front needs room for at least 1 solution, not " + size);
        }
        List<Front.Offer> kept = new ArrayList<>(solutions);
        while (kept.size() > size) {
            double[] room = room(kept, objectives);
            int tightest = -1;
            for (int i = 0; i < kept.size(); i++) {
                if (!kept.get(i).repair() && (tightest < 0 || room[i] <= room[tightest])) {
                    tightest = i;
                }
            }
            kept.remove(tightest);
        }
        return kept;
    }

    /** Crowding distance. The best in an objective outranks the worst in one, which outranks all between. */
    private static double[] room(List<Front.Offer> solutions, Set<Criterion> objectives) {
        double[] room = new double[solutions.size()];
        int last = solutions.size() - 1;
        for (Criterion criterion : objectives) {
            double[] values = solutions.stream()
                    .mapToDouble(solution -> solution.score().value(criterion))
                    .toArray();
            List<Integer> rising = IntStream.rangeClosed(0, last)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> values[i]))
                    .toList();
            double span = values[rising.get(last)] - values[rising.get(0)];
            if (span == 0) {
                continue;
            }
            room[rising.get(0)] += 1000;
            room[rising.get(last)] += 10;
            for (int rank = 1; rank < last; rank++) {
                room[rising.get(rank)] += (values[rising.get(rank + 1)] - values[rising.get(rank - 1)]) / span;
            }
        }
        return room;
    }
}
