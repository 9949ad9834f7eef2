package dev.wolfpack.cli.report;

import java.util.Locale;

/** The one spelling of the engine's constants in flags, tables and JSON. */
public final class Words {
    private Words() {}

    /** Such as "from-start". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
