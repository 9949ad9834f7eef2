package dev.wolfpack.engine.shop.event;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;

/** Helps a person find the name that they meant. */
public final class Names {
    private Names() {}

    /** " Did you mean 'Lathe 9'?" if a known name is close, and otherwise nothing. */
    public static String suggestion(String name, Collection<String> known) {
        String closest = null;
        int least = Math.max(1, name.length() / 3) + 1;
        for (String candidate : known) {
            int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance < least && !candidate.equals(name)) {
                closest = candidate;
                least = distance;
            }
        }
        return closest == null ? "" : " Did you mean '" + closest + "'?";
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
