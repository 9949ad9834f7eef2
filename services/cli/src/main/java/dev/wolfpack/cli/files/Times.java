package dev.wolfpack.cli.files;

import static java.lang.Integer.parseInt;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates and times as people and spreadsheets write them, and never guesses at 01/02/2026. */
final class Times {
    private static final Pattern MOMENT = Pattern.compile(
            "(?<a>\\d{4}|\\d{1,2})(?<mark>[-/.])(?<b>\\d{1,2})\\k<mark>(?<c>\\d{1,4})"
                    + "(?:(?:T|,? +)(?<time>\\d[\\d:.,]*(?: ?[AP]M)?) ?(?<offset>Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2})(?::([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d{1,9}))?)?)? ?([AP]M)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern NAMED_MONTH = Pattern.compile("(\\d{1,2})[- ](\\p{Alpha}{3,9})[- ](\\d{4})(.*)");
    private static final String EXAMPLE = "Write it as 2026-03-02 14:30.";
    private static final int MONTHS = 12;
    private static final int FIRST_YEAR = 1980;

    private final ZoneId zone;
    private final @Nullable DateOrder order;

    /** Without a {@code given} order, takes it from those of {@code cells} that can be read in only one way. */
    Times(ZoneId zone, @Nullable DateOrder given, List<String> cells) {
        this.zone = zone;
        List<DateOrder> shown = cells.stream()
                .map(MOMENT::matcher)
                .filter(date -> date.matches() && date.group("c").length() == 4)
                .filter(date -> number(date, "a") > MONTHS != number(date, "b") > MONTHS)
                .map(date -> number(date, "a") > MONTHS ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST)
                .distinct()
                .toList();
        this.order = given == null && shown.size() == 1 ? shown.get(0) : given;
    }

    /** A date without a time stands for the start of that day, or its end if {@code endOfDay}. */
    Instant instant(String text, boolean endOfDay) throws UnreadableValue {
        Matcher moment = MOMENT.matcher(withoutMonthName(text));
        if (!moment.matches()) {
            throw new UnreadableValue("is not a date. " + EXAMPLE
                    + (text.matches("[\\d.,]+") ? " In a spreadsheet, format the cell as a date." : ""));
        }
        try {
            LocalDate date = date(moment);
            if (date.getYear() < FIRST_YEAR) {
                throw new UnreadableValue("is before " + FIRST_YEAR + ". Check the year.");
            }
            if (moment.group("time") == null) {
                return date.plusDays(endOfDay ? 1 : 0).atStartOfDay(zone).toInstant();
            }
            LocalDateTime local = date.atStartOfDay().plus(sinceMidnight(moment.group("time")));
            String offset = moment.group("offset");
            return offset == null
                    ? inZone(local)
                    : local.atZone(ZoneId.of(offset.toUpperCase(Locale.ROOT))).toInstant();
        } catch (DateTimeException e) {
            throw new UnreadableValue("is not on the calendar. " + EXAMPLE, e);
        }
    }

    /** 24:00 is midnight too. */
    static LocalTime timeOfDay(String text) throws UnreadableValue {
        return LocalTime.MIDNIGHT.plus(sinceMidnight(text));
    }

    /** Rewrites "2 Mar 2026" or "02-March-2026" with the year first. */
    private static String withoutMonthName(String text) {
        Matcher date = NAMED_MONTH.matcher(text);
        if (!date.matches()) {
            return text;
        }
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(date.group(2).toUpperCase(Locale.ROOT)))
                .findFirst()
                .map(month -> date.group(3) + "-" + month.getValue() + "-" + date.group(1) + date.group(4))
                .orElse(text);
    }

    private Instant inZone(LocalDateTime local) throws UnreadableValue {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw new UnreadableValue("does not exist in " + zone + ", as the clocks skip it. Give a later time.");
        }
        if (offsets.size() > 1) {
            throw new UnreadableValue("occurs twice in " + zone + ", as the clocks go back. Add " + offsets.get(0)
                    + " for the first or " + offsets.get(1) + " for the second.");
        }
        return local.toInstant(offsets.get(0));
    }

    private LocalDate date(Matcher moment) throws UnreadableValue {
        int a = number(moment, "a");
        int b = number(moment, "b");
        int c = number(moment, "c");
        if (moment.group("a").length() == 4) {
            return LocalDate.of(a, b, c);
        }
        if (moment.group("c").length() != 4) {
            throw new UnreadableValue("has no four-digit year. " + EXAMPLE);
        }
        if (order == null && a != b && !moment.group("mark").equals(".")) {
            throw new UnreadableValue("could have the day or the month first. Add --date-order day-first or"
                    + " --date-order month-first, or write dates as 2026-03-02.");
        }
        return order == DateOrder.MONTH_FIRST ? LocalDate.of(c, a, b) : LocalDate.of(c, b, a);
    }

    private static Duration sinceMidnight(String text) throws UnreadableValue {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches() && (clock.group(2) != null || clock.group(5) != null)) {
            int hour = parseInt(clock.group(1));
            String half = clock.group(5);
            String fraction = clock.group(4) == null ? "0" : "0." + clock.group(4);
            Duration time = Duration.ofHours(half == null ? hour : hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0))
                    .plusMinutes(clock.group(2) == null ? 0 : parseInt(clock.group(2)))
                    .plusSeconds(clock.group(3) == null ? 0 : parseInt(clock.group(3)))
                    .plusMillis(Math.round(Double.parseDouble(fraction) * 1000));
            if (time.compareTo(Duration.ofDays(1)) <= 0 && (half == null || hour <= 12)) {
                return time;
            }
        }
        throw new UnreadableValue("has no valid time of day. Write one from 00:00 to 24:00.");
    }

    private static int number(Matcher moment, String group) {
        return parseInt(moment.group(group));
    }
}
