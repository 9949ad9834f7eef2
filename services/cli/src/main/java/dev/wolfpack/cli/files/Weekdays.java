package dev.wolfpack.cli.files;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads "Mon", "monday" or "Mon-Fri". Numbers are refused, because weeks start on different days. */
final class Weekdays {
    private Weekdays() {}

    static List<DayOfWeek> of(Row row, String column) {
        String[] ends = row.name(column).split(" *[-–] *", 2);
        DayOfWeek first = day(ends[0], row, column);
        DayOfWeek last = day(ends[ends.length - 1], row, column);
        return IntStream.rangeClosed(0, Math.floorMod(last.getValue() - first.getValue(), 7))
                .mapToObj(first::plus)
                .toList();
    }

    private static DayOfWeek day(String word, Row row, String column) {
        String start = Layout.bare(word).toUpperCase(Locale.ROOT);
        return Stream.of(DayOfWeek.values())
                .filter(day -> start.length() >= 2 && day.name().startsWith(start))
                .findFirst()
                .orElseThrow(() ->
                        row.fault(column, "is not a weekday. Write one such as Mon, or a range such as Mon-Fri."));
    }
}
