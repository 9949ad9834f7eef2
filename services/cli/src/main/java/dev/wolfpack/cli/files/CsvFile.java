package dev.wolfpack.cli.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Reads a CSV file with whichever separator reveals the table's header. */
final class CsvFile {

    private CsvFile() {}

    static Sheet read(Path file, Layout layout, Charset encoding) {
        Place place = new Place(file.toString());
        String text = TextFile.read(file, encoding);
        char separator = Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong(candidate -> mostColumnsNamed(text, candidate, layout)))
                .orElseThrow();
        List<Sheet.Line> lines = new ArrayList<>();
        CsvRecord lastRead = null;
        try {
            for (CsvRecord row : reader(text, separator)) {
                lines.add(new Sheet.Line(place.at("line", row.getStartingLineNumber()), row.getFields()));
                lastRead = row;
            }
        } catch (CsvParseException e) {
            throw place.at("line", lastRead == null ? 1 : lineAfter(lastRead))
                    .fault(
                            "a quotation mark is unclosed or misplaced. Put the whole value in quotes, and double"
                                    + " any quote inside it.",
                            e);
        }
        return new Sheet(place, lines, separator != ',');
    }

    private static long lineAfter(CsvRecord row) {
        return row.getStartingLineNumber() + String.join("", row.getFields()).split("\n", -1).length;
    }

    private static CsvReader<CsvRecord> reader(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text);
    }

    private static long mostColumnsNamed(String text, char separator, Layout layout) {
        return text.lines()
                .filter(line -> line.indexOf(separator) >= 0)
                .limit(Layout.LINES_SEARCHED_FOR_HEADER)
                .mapToLong(line -> layout.columnsNamedIn(List.of(line.split("[" + separator + "]", -1))))
                .max()
                .orElse(0);
    }
}
