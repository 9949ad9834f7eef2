package dev.wolfpack.engine.shop.event;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a routing.
 *
 * @param number identifies it within its order; gaps such as 10, 20, 30 are fine
 * @param operation a name for people, such as "Turning"
 * @param pausable whether it may stop while its machine is closed and go on afterwards
 */
public record Step(int number, @Nullable String operation, List<Alternative> alternatives, boolean pausable) {

    /** An eligible machine, and the milliseconds of work that the whole quantity takes there. */
    public record Alternative(String machine, long work) {}

    public Step {
        alternatives = List.copyOf(alternatives);
    }

    public @Nullable Alternative on(String machine) {
        for (Alternative alternative : alternatives) {
            if (alternative.machine().equals(machine)) {
                return alternative;
            }
        }
        return null;
    }
}
