package dev.wolfpack.engine.shop;

import dev.wolfpack.engine.shop.event.MachineEvent.MachineRegistered;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a machine. Each {@code ...At} is the time of the newest statement of its kind, or 0.
 *
 * @param definition absent until it is registered
 * @param definedAt of its registration or retirement
 * @param availabilityAt of its breakdown or repair
 * @param breakdowns the recent ones, oldest first
 * @param pastProduct the family of its last operation among the orders that the shop has forgotten
 * @param pastEnd the end of that operation, or 0
 */
public record MachineState(
        String machine,
        @Nullable MachineRegistered definition,
        boolean retired,
        long definedAt,
        long availabilityAt,
        List<Breakdown> breakdowns,
        @Nullable String pastProduct,
        long pastEnd) {

    public MachineState {
        breakdowns = List.copyOf(breakdowns);
    }

    static MachineState unknown(String machine) {
        return new MachineState(machine, null, false, 0, 0, List.of(), null, 0);
    }

    /** The last breakdown, unless the plant has reported it over. */
    public @Nullable Breakdown openBreakdown() {
        Breakdown last = breakdowns.isEmpty() ? null : breakdowns.get(breakdowns.size() - 1);
        return last == null || last.repaired() ? null : last;
    }

    MachineState defined(@Nullable MachineRegistered newDefinition, boolean nowRetired, long at) {
        return new MachineState(
                machine, newDefinition, nowRetired, at, availabilityAt, breakdowns, pastProduct, pastEnd);
    }

    MachineState withBreakdowns(List<Breakdown> newBreakdowns, long at) {
        return new MachineState(machine, definition, retired, definedAt, at, newBreakdowns, pastProduct, pastEnd);
    }

    MachineState withPast(@Nullable String product, long end) {
        return new MachineState(machine, definition, retired, definedAt, availabilityAt, breakdowns, product, end);
    }
}
