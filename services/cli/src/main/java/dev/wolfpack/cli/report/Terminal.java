package dev.wolfpack.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** What it takes to write to a terminal safely. */
public final class Terminal {
    /** Control characters, line separators and the marks that reverse the direction of text. */
    private static final Pattern ACTIVE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private Terminal() {}

    /** The text on one line, with whatever a terminal would act on spelt out. */
    public static String safe(String text) {
        return ACTIVE.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
    }

    /** Java cannot ask this of standard error alone. Where the system does not say, a console is taken as the sign. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean showsStandardError() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return System.console() != null;
        }
    }
}
