package dev.wolfpack.engine.shop.event;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with an event's values, in words that name the value and the remedy. */
final class Faults {
    static final long YEAR = Duration.ofDays(365).toMillis();

    private static final long EARLIEST = Instant.parse("1980-01-01T00:00:00Z").toEpochMilli();
    private static final long LONGEST = Duration.ofHours(100_000).toMillis();
    private static final int LONGEST_NAME = 250;
    private static final int LONGEST_TEXT = 1000;
    private static final int MOST_TOLD = 3;

    private final List<String> found = new ArrayList<>();

    void require(boolean holds, Supplier<String> otherwise) {
        if (!holds) {
            found.add(otherwise.get());
        }
    }

    void name(String what, @Nullable String name) {
        require(name == null || !name.isBlank(), () -> what + " is blank. Give it a name.");
        length(what, name, LONGEST_NAME);
    }

    void text(String what, @Nullable String text) {
        length(what, text, LONGEST_TEXT);
    }

    private void length(String what, @Nullable String text, int most) {
        if (text != null && text.length() > most) {
            found.add(what + " has " + text.length() + " characters. Use at most " + most + ".");
        }
    }

    /** A time that lies between 1980 and some years after a time that is trusted. */
    void time(String what, @Nullable Long time, long trusted, int yearsAhead) {
        if (time == null) {
            return;
        }
        String is = what + " is " + time + " (" + Instant.ofEpochMilli(time) + ")";
        if (time < EARLIEST) {
            boolean seconds = time >= EARLIEST / 1000 && time < EARLIEST / 50;
            String hint = seconds ? " It looks like seconds: did you mean " + time * 1000 + "?" : "";
            found.add(is + ", before 1980. Times are milliseconds since the epoch." + hint);
        } else if (time - yearsAhead * YEAR > trusted) {
            found.add(is + ", more than " + yearsAhead
                    + " years ahead. Times are milliseconds since the epoch; check the unit and the sender's clock.");
        }
    }

    void duration(String what, long millis) {
        require(
                millis >= 0 && millis <= LONGEST,
                () -> what + " is " + millis + " ms. Give milliseconds, from 0 up to 100,000 hours.");
    }

    void amount(String what, double value) {
        require(value >= 0 && value <= 1e9, () -> what + " is " + value + ". Give a number from 0 to 1,000,000,000.");
    }

    /** A name inside a sentence, cut short if it is absurdly long. */
    static String quoted(String name) {
        return "'" + (name.length() > LONGEST_NAME ? name.substring(0, 40) + "..." : name) + "'";
    }

    Optional<String> reason() {
        String told = String.join(" ", found.subList(0, Math.min(MOST_TOLD, found.size())));
        String more = found.size() > MOST_TOLD ? " (And " + (found.size() - MOST_TOLD) + " more.)" : "";
        return found.isEmpty() ? Optional.empty() : Optional.of(told + more);
    }
}
