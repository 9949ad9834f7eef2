package dev.wolfpack.cli.files;

import dev.wolfpack.engine.shop.event.Names;
import java.util.List;
import java.util.Locale;

/** Tells a name that is none of ours from one that was meant to be. Ignoring the second would lose its data unseen. */
final class Misspelling {
    private Misspelling() {}

    /** " Did you mean 'due'?" if the name is close to one of the {@code missing} ones or has it as a word, else "". */
    static String hint(String name, List<String> missing) {
        String lower = name.toLowerCase(Locale.ROOT);
        List<String> words = List.of(lower.split("[^\\p{L}]+", -1));
        return missing.stream()
                .filter(known -> words.contains(known) || Layout.bare(name).startsWith(Layout.bare(known)))
                .findFirst()
                .map(known -> " Did you mean '" + known + "'?")
                .orElseGet(() -> Names.suggestion(name, missing));
    }
}
