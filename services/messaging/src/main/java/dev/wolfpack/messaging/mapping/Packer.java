package dev.wolfpack.messaging.mapping;

import static dev.wolfpack.messaging.mapping.Values.each;
import static dev.wolfpack.messaging.mapping.Values.instant;

import dev.wolfpack.avro.OperationList;
import dev.wolfpack.avro.PackedPlan;
import dev.wolfpack.avro.Placements;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.ReleasedPlan;
import java.util.List;

/** Turns placements into parallel arrays, collecting the names of one record as it goes. */
final class Packer {
    final NameTable orders = new NameTable();
    final NameTable machines = new NameTable();

    OperationList operations(List<Placement> placements) {
        return new OperationList(
                each(placements, placed -> orders.indexOf(placed.order())), each(placements, Placement::step));
    }

    Placements placements(List<Placement> placements, long origin) {
        return new Placements(
                each(placements, placed -> machines.indexOf(placed.machine())),
                each(placements, placed -> placed.start() - origin),
                each(placements, placed -> placed.end() - placed.start()),
                each(placements, placed -> placed.start() - placed.setupStart()));
    }

    PackedPlan plan(ReleasedPlan plan) {
        return new PackedPlan(
                plan.snapshotVersion(),
                plan.sequence(),
                instant(plan.releasedAt()),
                operations(plan.placements()),
                placements(plan.placements(), plan.releasedAt()));
    }
}
