package dev.wolfpack.cli.files;

import dev.wolfpack.engine.shop.event.Names;
import java.text.Normalizer;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One row of a table. Each way to read a cell fails with the place, the column, the value and a remedy. */
record Row(Place place, Map<String, String> cells, Numbers numbers, Times times) {
    private static final long MINUTE = 60_000;
    private static final Set<String> YES = Set.of("yes", "y", "true", "1");
    private static final Set<String> NO = Set.of("no", "n", "false", "0");

    private interface Reader<T> {
        T read(String text) throws UnreadableValue;
    }

    /** Empty where the column is absent. */
    String text(String column) {
        return cells.getOrDefault(column, "");
    }

    boolean has(String column) {
        return !text(column).isEmpty();
    }

    String name(String column) {
        if (!has(column)) {
            throw place.fault(column + " is empty. Fill it in, or remove the row.");
        }
        return text(column);
    }

    String machine(String column, Set<String> machines) {
        String name = name(column);
        if (!machines.contains(name)) {
            String hint = Names.suggestion(name, machines);
            throw fault(column, "is not in the machines table." + (hint.isEmpty() ? " Add it there." : hint));
        }
        return name;
    }

    double amount(String column) {
        double amount = read(column, numbers::parse);
        if (amount < 0 || Double.isInfinite(amount)) {
            throw fault(column, amount < 0 ? "is negative. Give 0 or more." : "is too large. Check the value.");
        }
        return amount;
    }

    int count(String column) {
        double amount = amount(column);
        if (amount != (int) amount) {
            throw fault(
                    column,
                    "is not a whole number up to " + Integer.MAX_VALUE + ". Number them 1, 2, 3 or 10, 20, 30.");
        }
        return (int) amount;
    }

    long minutesAsMillis(String column) {
        return Math.round(amount(column) * MINUTE);
    }

    boolean flag(String column) {
        String word = name(column).toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw fault(column, "is neither yes nor no. Write one of them, or leave it empty.");
        }
        return YES.contains(word);
    }

    /** A bare date means its first moment. */
    long start(String column) {
        return read(column, text -> times.instant(text, false)).toEpochMilli();
    }

    /** A bare date includes that whole day. */
    long end(String column) {
        return read(column, text -> times.instant(text, true)).toEpochMilli();
    }

    LocalTime timeOfDay(String column) {
        return read(column, Times::timeOfDay);
    }

    BadInputException fault(String column, String predicate) {
        return place.fault(column + " " + Place.quote(text(column)) + " " + predicate);
    }

    /** Rows that speak of the same thing may repeat a value or leave it empty, but must not differ in it. */
    static <T> Optional<T> agreed(List<Row> rows, String column, BiFunction<Row, String, T> reader) {
        List<Row> filled = rows.stream().filter(row -> row.has(column)).toList();
        if (filled.isEmpty()) {
            return Optional.empty();
        }
        Row first = filled.get(0);
        T value = reader.apply(first, column);
        for (Row row : filled) {
            if (!row.text(column).equals(first.text(column)) && !value.equals(reader.apply(row, column))) {
                throw row.fault(
                        column,
                        "contradicts " + Place.quote(first.text(column)) + " (" + first.place + "). Make them agree.");
            }
        }
        return Optional.of(value);
    }

    /** As {@link #agreed}, for a column that one of the rows must fill. */
    static <T> T required(List<Row> rows, String column, BiFunction<Row, String, T> reader) {
        return agreed(rows, column, reader).orElseGet(() -> reader.apply(rows.get(0), column));
    }

    static <K> Map<K, List<Row>> grouped(List<Row> rows, Function<Row, K> key) {
        return rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private <T> T read(String column, Reader<T> reader) {
        try {
            // Full-width digits and the like become plain ones.
            return reader.read(Normalizer.normalize(name(column), Normalizer.Form.NFKC));
        } catch (UnreadableValue e) {
            throw place.fault(column + " " + Place.quote(text(column)) + " " + e.getMessage(), e);
        }
    }
}
