package dev.wolfpack.cli.demo;

import dev.wolfpack.cli.report.TextTable;
import dev.wolfpack.cli.report.Units;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.engine.planning.ScheduledOperation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a planner would notice between two schedules. */
final class Changes {
    private static final int MOST_ROWS = 6;

    private Changes() {}

    static String between(Schedule before, Schedule after, Units units) {
        Map<String, ScheduledOperation> earlier = new HashMap<>();
        before.operations().forEach(operation -> earlier.put(nameOf(operation), operation));
        List<List<String>> rows = new ArrayList<>();
        after.operations().stream()
                // New work first, then the rest as the floor will meet it.
                .sorted(Comparator.comparing((ScheduledOperation operation) -> earlier.containsKey(nameOf(operation)))
                        .thenComparingLong(ScheduledOperation::start))
                .forEach(operation -> {
                    ScheduledOperation old = earlier.get(nameOf(operation));
                    String was = old == null ? "new" : placeOf(old, units);
                    if (!was.equals(placeOf(operation, units))) {
                        rows.add(List.of(nameOf(operation), was, placeOf(operation, units)));
                    }
                });
        if (rows.isEmpty()) {
            return "No operation changed its machine or start.\n";
        }
        TextTable table = new TextTable(List.of("Operation", "Was", "Is now"));
        rows.stream().limit(MOST_ROWS).forEach(table::row);
        return table + (rows.size() > MOST_ROWS ? "and " + (rows.size() - MOST_ROWS) + " more\n" : "");
    }

    private static String nameOf(ScheduledOperation operation) {
        return operation.order() + " step " + operation.step();
    }

    private static String placeOf(ScheduledOperation operation, Units units) {
        return operation.machine() + ", " + units.time(operation.start()).replaceFirst(" \\S+", "");
    }
}
