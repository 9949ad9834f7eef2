package dev.wolfpack.cli.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The rows of one CSV file or worksheet, as text.
 *
 * @param mayUseDecimalComma whether the layout hints at a locale that writes 1.234 for a thousand and more
 */
record Sheet(Place place, List<Line> lines, boolean mayUseDecimalComma) {
    record Line(Place place, List<String> cells) {
        Line {
            cells = new ArrayList<>(cells);
            cells.replaceAll(String::strip);
        }

        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        boolean isBlank() {
            return Collections.frequency(cells, "") == cells.size();
        }
    }
}
