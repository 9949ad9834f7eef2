package dev.wolfpack.benchmarks;

import dev.wolfpack.cli.report.Units;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One section's report, built from paragraphs and tables. */
final class Markdown {
    private final StringBuilder text = new StringBuilder();

    Markdown(String title) {
        text.append("## ").append(title).append('\n');
    }

    void paragraph(String words) {
        text.append('\n').append(words).append('\n');
    }

    void table(String... headings) {
        text.append('\n');
        row((Object[]) headings);
        row(Collections.nCopies(headings.length, "---").toArray());
    }

    /** Fractions are shown to three places. */
    void row(Object... cells) {
        text.append(Stream.of(cells)
                .map(cell -> cell instanceof Double value ? Units.fixed(value, 3) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    void targets() {
        table("Target", "Measured", "Result");
    }

    void target(String target, Object measured, boolean met) {
        row(target, measured, met ? "met" : "**missed**");
    }

    static String percent(double share) {
        return Units.fixed(100 * share, 2) + "%";
    }

    static String millis(double millis) {
        return Units.fixed(millis, 1) + " ms";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
