package dev.wolfpack.engine.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One machine's changeover times between product families. */
public final class Setups {
    public static final Setups NONE = new Setups(List.of());

    /** A null family stands for any other family. */
    public record Rule(@Nullable String from, @Nullable String to, long millis) {}

    private record Change(@Nullable String from, @Nullable String to) {}

    private final List<Rule> rules;
    private final Map<Change, Long> times = new HashMap<>();

    public Setups(List<Rule> rules) {
        this.rules = List.copyOf(rules);
        rules.forEach(rule -> times.put(new Change(rule.from(), rule.to()), rule.millis()));
    }

    public List<Rule> rules() {
        return rules;
    }

    /**
     * The most specific rule wins: the pair, then {@code to}, then {@code from}, then any. Staying in a family costs
     * nothing unless the pair says so. No setup comes before or after work without a family.
     */
    public long between(@Nullable String from, @Nullable String to) {
        if (from == null || to == null || times.isEmpty()) {
            return 0;
        }
        Long time = times.get(new Change(from, to));
        if (time == null && !from.equals(to)) {
            time = times.get(new Change(null, to));
            time = time != null ? time : times.get(new Change(from, null));
            time = time != null ? time : times.get(new Change(null, null));
        }
        return time == null ? 0 : time;
    }
}
