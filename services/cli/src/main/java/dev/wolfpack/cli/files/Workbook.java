package dev.wolfpack.cli.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Reads an .xlsx file's sheets as the text that a clean CSV file would hold. */
final class Workbook {
    private static final int SECONDS_A_DAY = 86_400;
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private final LocalDateTime dayZero;

    private Workbook(boolean countsFrom1904) {
        dayZero = countsFrom1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    static Map<String, Sheet> read(Path file) {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            Workbook workbook = new Workbook(book.isDate1904());
            Map<String, Sheet> sheets = new LinkedHashMap<>();
            for (var sheet : book.getSheets().toList()) {
                Place place = new Place(file + ", sheet " + Place.quote(sheet.getName()));
                List<Sheet.Line> lines = new ArrayList<>();
                for (Row row : sheet.read()) {
                    lines.add(new Sheet.Line(
                            place.at("row", row.getRowNum()),
                            row.stream().map(workbook::text).toList()));
                }
                sheets.put(sheet.getName(), new Sheet(place, lines, false));
            }
            return sheets;
        } catch (IOException | RuntimeException e) {
            throw new Place(file.toString())
                    .fault(
                            "this cannot be read as a workbook (" + e.getMessage()
                                    + "). Save it as .xlsx, without a password.",
                            e);
        }
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number, cell);
        }
        if (cell.getValue() == null && cell.getFormula() != null) {
            // Never calculated: shown as a formula, it is refused where it is used, instead of passing as empty.
            return "=" + cell.getFormula();
        }
        return TextFile.tidy(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
    }

    /** Dates and times are stored as days, and only the cell's format tells them from other numbers. */
    private String number(BigDecimal number, Cell cell) {
        String format = Objects.toString(cell.getDataFormatString(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        long seconds = Math.round(number.doubleValue() * SECONDS_A_DAY);
        if (format.matches(".*[yd].*") && number.doubleValue() > 1) {
            return dayZero.plusSeconds(seconds).toString();
        }
        if (format.matches(".*[ydhms].*")) {
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        return number.round(SPREADSHEET_DIGITS).stripTrailingZeros().toPlainString();
    }
}
