package dev.wolfpack.engine.shop.event;

import dev.wolfpack.engine.problem.Setups;
import dev.wolfpack.engine.problem.Shift;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement about the shop itself or its machines. */
public sealed interface MachineEvent extends EventBody {

    /** Replaces all of the shop's settings. */
    record ShopConfigured(ShopSettings settings) implements MachineEvent {}

    /**
     * Registers a machine, replaces all of an earlier statement of it, or brings it back from retirement.
     *
     * @param shifts none means open at all hours
     */
    record MachineRegistered(
            String machine, double processingKw, double standbyKw, List<Shift> shifts, List<Setups.Rule> setups)
            implements MachineEvent {

        public MachineRegistered {
            shifts = List.copyOf(shifts);
            setups = List.copyOf(setups);
        }
    }

    /** It finishes what it is running and starts nothing more. */
    record MachineRetired(String machine) implements MachineEvent {}

    /** Without an expected repair, nothing is planned on it until it is up. A repeat revises the expectation. */
    record MachineDown(
            String machine,
            @Nullable Long expectedUp,
            @Nullable String reason) implements MachineEvent {}

    record MachineUp(String machine) implements MachineEvent {}

    /** The id is unique within the shop; planning it again moves the window. */
    record MaintenancePlanned(
            String maintenanceId,
            String machine,
            long from,
            long to,
            @Nullable String reason) implements MachineEvent {}

    record MaintenanceCancelled(String maintenanceId) implements MachineEvent {}

    /** Sets these legs and leaves the others as they are. A leg that was never set costs nothing. */
    record TransportSet(List<Leg> legs) implements MachineEvent {
        public TransportSet {
            legs = List.copyOf(legs);
        }
    }
}
