package dev.wolfpack.engine.flat;

import dev.wolfpack.engine.problem.Setups;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Setup rules compiled for numbered families. Families that no rule names share row 0, which keeps it small. */
final class SetupTable {
    private final int[] rowOf;
    private final int rows;
    private final long[] change;
    private final long[] stay;

    SetupTable(Setups setups, Map<String, Integer> families) {
        List<String> named = setups.rules().stream()
                .flatMap(rule -> Stream.of(rule.from(), rule.to()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<String> used = new ArrayList<>(named);
        used.retainAll(families.keySet());
        // Longer than every name in the rules, so it matches none.
        String unnamed = String.join("", named) + "?";
        rows = used.size() + 1;
        rowOf = new int[families.size()];
        change = new long[rows * rows];
        stay = new long[rows];
        for (int from = 0; from < rows; from++) {
            String name = from == 0 ? unnamed : used.get(from - 1);
            if (from > 0) {
                rowOf[Objects.requireNonNull(families.get(name))] = from;
                stay[from] = setups.between(name, name);
            }
            for (int to = 0; to < rows; to++) {
                change[from * rows + to] = setups.between(name, to == 0 ? unnamed + "?" : used.get(to - 1));
            }
        }
    }

    long between(int from, int to) {
        if ((from | to) < 0) {
            return 0;
        }
        return from == to ? stay[rowOf[from]] : change[rowOf[from] * rows + rowOf[to]];
    }
}
