package dev.wolfpack.engine.shop;

import dev.wolfpack.engine.shop.event.MachineEvent.MaintenancePlanned;
import org.jspecify.annotations.Nullable;

/** The newest statement about a maintenance window, which is absent once it is cancelled. */
public record MaintenanceState(
        String maintenanceId, @Nullable MaintenancePlanned window, long statedAt) {}
