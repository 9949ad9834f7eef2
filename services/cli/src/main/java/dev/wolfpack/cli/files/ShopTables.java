package dev.wolfpack.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds a shop's tables among a folder's CSV files or a workbook's sheets. */
final class ShopTables {
    private ShopTables() {}

    static Map<Layout, List<Row>> ofFolder(Path folder, Dialect dialect, Consumer<String> notes) {
        Place place = new Place(folder.toString());
        Map<String, Function<Layout, Sheet>> sheets = new TreeMap<>();
        List<Path> workbooks = new ArrayList<>();
        for (Path file : visibleFiles(folder, place)) {
            if (hasExtension(file, ".csv")) {
                sheets.put(file.getFileName().toString(), layout -> CsvFile.read(file, layout, dialect.encoding()));
            } else if (hasExtension(file, ".xlsx")) {
                workbooks.add(file);
            }
        }
        if (sheets.isEmpty() && workbooks.size() == 1) {
            return ofWorkbook(workbooks.get(0), dialect, notes);
        }
        workbooks.forEach(file -> notes.accept(file + " is not used: this folder is read as CSV files."));
        return tables(place, sheets, ".csv", dialect, notes);
    }

    static Map<Layout, List<Row>> ofWorkbook(Path file, Dialect dialect, Consumer<String> notes) {
        Map<String, Function<Layout, Sheet>> sheets = new LinkedHashMap<>();
        Workbook.read(file).forEach((name, sheet) -> sheets.put(name, layout -> sheet));
        return tables(new Place(file.toString()), sheets, "", dialect, notes);
    }

    static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static Map<Layout, List<Row>> tables(
            Place place,
            Map<String, Function<Layout, Sheet>> sheets,
            String suffix,
            Dialect dialect,
            Consumer<String> notes) {
        Map<Layout, List<Row>> tables = new EnumMap<>(Layout.class);
        List<String> unused = new ArrayList<>(sheets.keySet());
        List<String> missing = new ArrayList<>();
        for (Layout layout : Layout.values()) {
            List<String> names = unused.stream()
                    .filter(name -> Layout.bare(name).equals(Layout.bare(layout.title() + suffix)))
                    .toList();
            if (names.size() > 1) {
                throw place.fault(
                        String.join(" and ", names) + " are both the " + layout.title() + " table. Keep one.");
            }
            if (names.isEmpty()) {
                missing.add(layout.title());
            }
            for (String name : names) {
                tables.put(
                        layout,
                        Table.rows(Objects.requireNonNull(sheets.get(name)).apply(layout), layout, dialect, notes));
            }
            unused.removeAll(names);
        }
        for (String name : unused) {
            String hint = Misspelling.hint(name.substring(0, name.length() - suffix.length()), missing);
            if (!hint.isEmpty()) {
                throw place.fault(Place.quote(name) + " is no table of a shop." + hint + " Rename it.");
            }
            notes.accept(place + ": " + Place.quote(name) + " is not used.");
        }
        for (Layout layout : List.of(Layout.MACHINES, Layout.ORDERS)) {
            if (tables.getOrDefault(layout, List.of()).isEmpty()) {
                throw place.fault((suffix.isEmpty() ? "the sheet " : "") + layout.title() + suffix
                        + (tables.containsKey(layout) ? " has no rows." : " is missing.")
                        + " A shop needs it, with the columns " + String.join(", ", layout.required()) + ".");
            }
        }
        tables.forEach((layout, rows) -> {
            if (rows.isEmpty()) {
                notes.accept(place + ": " + layout.title() + suffix + " has no rows.");
            }
        });
        return tables;
    }

    /** Without the hidden files and lock files that systems and spreadsheet programs leave. */
    private static List<Path> visibleFiles(Path folder, Place place) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().matches("[.~].*"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw place.fault("this folder cannot be read. Check its permissions.", e);
        }
    }
}
