package dev.wolfpack.messaging.mapping;

import dev.wolfpack.avro.OperationList;
import dev.wolfpack.avro.PackedPlan;
import dev.wolfpack.avro.Placements;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.ReleasedPlan;
import java.util.ArrayList;
import java.util.List;

/** Turns parallel arrays back into placements, by the names of one record. */
record Unpacker(List<String> orders, List<String> machines) {
    List<Placement> placements(OperationList operations, Placements arrays, long origin) {
        List<Placement> placements = new ArrayList<>();
        for (int i = 0; i < operations.getOrders().size(); i++) {
            long start = origin + arrays.getStartMillis().get(i);
            placements.add(new Placement(
                    orders.get(operations.getOrders().get(i)),
                    operations.getSteps().get(i),
                    machines.get(arrays.getMachines().get(i)),
                    start - arrays.getSetupMillis().get(i),
                    start,
                    start + arrays.getSpanMillis().get(i)));
        }
        return placements;
    }

    ReleasedPlan plan(PackedPlan plan) {
        long releasedAt = plan.getReleasedAt().toEpochMilli();
        return new ReleasedPlan(
                plan.getSnapshotVersion(),
                plan.getSequence(),
                releasedAt,
                placements(plan.getOperations(), plan.getPlacements(), releasedAt));
    }
}
