package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.problem.Energy;
import java.util.Locale;

/** Figures as they stand in explanations. */
final class Words {
    private static final long MINUTE = 60_000;

    private Words() {}

    static String span(long millis) {
        if (millis < MINUTE) {
            return Math.round(millis / 1000.0) + " s";
        }
        if (millis < Energy.HOUR) {
            return Math.round((double) millis / MINUTE) + " min";
        }
        return String.format(Locale.ROOT, "%.1f h", (double) millis / Energy.HOUR)
                .replace(".0 ", " ");
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share).replace(".0%", "%");
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
