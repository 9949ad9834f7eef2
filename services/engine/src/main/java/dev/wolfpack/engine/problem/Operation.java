package dev.wolfpack.engine.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step that has still to be placed.
 *
 * @param options at most one for each machine, and each must fit its machine's calendar
 * @param pinnedStart it never starts earlier, and later only if it must
 */
public record Operation(
        int step,
        List<Option> options,
        boolean pausable,
        @Nullable Long pinnedStart,
        @Nullable Released released) {

    public Operation {
        options = List.copyOf(options);
    }

    /** An operation that can pause and has no history. */
    public static Operation of(int step, List<Option> options) {
        return new Operation(step, options, true, null, null);
    }

    /** Its work content on a machine, or -1 if the machine is not eligible. */
    public long workOn(int machine) {
        for (Option option : options) {
            if (option.machine() == machine) {
                return option.work();
            }
        }
        return -1;
    }
}
