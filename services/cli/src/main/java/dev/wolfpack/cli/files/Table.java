package dev.wolfpack.cli.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds a sheet's header, below any titles, and gives the rows under it by column name. */
final class Table {
    /** Columns that no plan depends on, so that nothing is lost by misspelling them. */
    private static final Set<String> LABELS = Set.of("operation", "quantity", "kind");

    private final Map<String, Integer> columns = new HashMap<>();
    private final Sheet.Line header;
    private final List<Sheet.Line> body;
    private final Numbers numbers;
    private final Times times;

    private Table(Sheet sheet, Layout layout, Dialect dialect, Consumer<String> notes) {
        List<Sheet.Line> lines = sheet.lines();
        header = Collections.max(
                lines.stream()
                        .filter(line -> !line.isBlank())
                        .limit(Layout.LINES_SEARCHED_FOR_HEADER)
                        .toList(),
                Comparator.comparingLong(line -> layout.columnsNamedIn(line.cells())));
        body = lines.subList(lines.indexOf(header) + 1, lines.size()).stream()
                .filter(line -> !line.isBlank() && !line.cells().equals(header.cells()))
                .toList();
        nameColumns(layout, notes);
        numbers = new Numbers(
                cells("processing_kw", "standby_kw", "kw", "minutes", "weight"), sheet.mayUseDecimalComma());
        times = new Times(dialect.zone(), dialect.dateOrder(), cells("release", "due", "from", "to"));
    }

    static List<Row> rows(Sheet sheet, Layout layout, Dialect dialect, Consumer<String> notes) {
        if (sheet.lines().stream().allMatch(Sheet.Line::isBlank)) {
            return List.of();
        }
        Table table = new Table(sheet, layout, dialect, notes);
        return table.body.stream().map(table::row).toList();
    }

    private void nameColumns(Layout layout, Consumer<String> notes) {
        List<String> unknown = new ArrayList<>();
        for (int index = 0; index < header.cells().size(); index++) {
            String heading = header.cell(index);
            Optional<String> column = layout.column(heading);
            if (column.isPresent() && columns.put(column.get(), index) != null) {
                throw header.place()
                        .fault("the column " + Place.quote(heading) + " occurs twice. Remove or rename one.");
            }
            if (column.isEmpty() && !heading.isEmpty()) {
                unknown.add(heading);
            }
        }
        List<String> missing = layout.columns().stream()
                .filter(column -> !columns.containsKey(column))
                .toList();
        for (String heading : unknown) {
            String hint = columns.isEmpty()
                    ? ""
                    : Misspelling.hint(
                            heading,
                            missing.stream()
                                    .filter(column -> !LABELS.contains(column))
                                    .toList());
            if (!hint.isEmpty()) {
                throw header.place()
                        .fault("the column " + Place.quote(heading) + " is unknown." + hint + " Rename it.");
            }
        }
        for (String column : layout.required()) {
            if (missing.contains(column)) {
                throw header.place()
                        .fault("there is no column '" + column + "'. The header must name "
                                + String.join(", ", layout.required()) + ".");
            }
        }
        unknown.forEach(
                heading -> notes.accept(header.place() + ": the column " + Place.quote(heading) + " is not used."));
    }

    private List<String> cells(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.ofNullable(columns.get(name)))
                .flatMap(index -> body.stream().map(line -> line.cell(index)))
                .distinct()
                .toList();
    }

    private Row row(Sheet.Line line) {
        for (int index = line.cells().size() - 1; header.cell(index).isEmpty(); index--) {
            if (!line.cell(index).isEmpty()) {
                throw line.place()
                        .fault(Place.quote(line.cell(index)) + " stands beyond the last column. Give its column"
                                + " a heading, or put quotes around a value that holds the separator.");
            }
        }
        Map<String, String> cells = new HashMap<>();
        columns.forEach((column, index) -> cells.put(column, line.cell(index)));
        return new Row(line.place(), cells, numbers, times);
    }
}
