package dev.wolfpack.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Aligned columns of safe text. A column of numbers is set flush right. */
public final class TextTable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]*%?");

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(List<String> headings) {
        row(headings);
    }

    public void row(List<String> cells) {
        rows.add(cells.stream().map(Terminal::safe).toList());
    }

    /** Every line ends in a line feed. */
    @Override
    public String toString() {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            List<String> cells = column(column);
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            boolean numbers =
                    cells.stream().skip(1).allMatch(cell -> NUMBER.matcher(cell).matches());
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines.get(row)
                        .append(numbers ? padding + cells.get(row) : cells.get(row) + padding)
                        .append("  ");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private List<String> column(int column) {
        return rows.stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .toList();
    }
}
