package dev.wolfpack.messaging.mapping;

import static dev.wolfpack.messaging.mapping.Values.each;
import static dev.wolfpack.messaging.mapping.Values.instant;
import static dev.wolfpack.messaging.mapping.Values.optionalInstant;
import static dev.wolfpack.messaging.mapping.Values.optionalMillis;

import dev.wolfpack.avro.SnapshotOrder;
import dev.wolfpack.avro.SnapshotPin;
import dev.wolfpack.avro.SnapshotProgress;
import dev.wolfpack.avro.SnapshotStep;
import dev.wolfpack.engine.shop.OrderState;
import dev.wolfpack.engine.shop.Pin;
import dev.wolfpack.engine.shop.Progress;
import dev.wolfpack.engine.shop.event.OrderEvent;
import dev.wolfpack.engine.shop.event.Step;
import java.util.ArrayList;
import java.util.List;

/** A snapshot's orders. */
final class OrderStates {
    private OrderStates() {}

    static SnapshotOrder toAvro(OrderState state, Packer names) {
        OrderEvent.OrderPlaced order = state.definition();
        OrderEvent.OrderHeld hold = state.hold();
        return new SnapshotOrder(
                names.orders.indexOf(order.order()),
                order.product(),
                optionalInstant(order.release()),
                optionalInstant(order.due()),
                order.weight(),
                each(order.steps(), step -> toAvro(step, names)),
                instant(state.placedAt()),
                state.cancelled(),
                instant(state.definedAt()),
                hold != null,
                hold == null ? null : hold.reason(),
                instant(state.holdAt()),
                each(state.pins(), pin -> toAvro(pin, names)),
                each(state.progress(), begun -> toAvro(begun, names)),
                optionalInstant(state.closedAt()));
    }

    static OrderState fromAvro(SnapshotOrder state, Unpacker names) {
        String name = names.orders().get(state.getOrder());
        var order = new OrderEvent.OrderPlaced(
                name,
                state.getProduct(),
                optionalMillis(state.getRelease()),
                optionalMillis(state.getDue()),
                state.getWeight(),
                each(state.getSteps(), step -> fromAvro(step, names)));
        return new OrderState(
                order,
                state.getPlacedAt().toEpochMilli(),
                state.getCancelled(),
                state.getDefinedAt().toEpochMilli(),
                state.getHeld() ? new OrderEvent.OrderHeld(name, state.getHoldReason()) : null,
                state.getHoldAt().toEpochMilli(),
                each(state.getPins(), pin -> fromAvro(pin, names)),
                each(state.getProgress(), begun -> fromAvro(begun, names)),
                optionalMillis(state.getClosedAt()));
    }

    private static SnapshotStep toAvro(Step step, Packer names) {
        return new SnapshotStep(
                step.number(),
                step.operation(),
                each(step.alternatives(), on -> names.machines.indexOf(on.machine())),
                each(step.alternatives(), Step.Alternative::work),
                step.pausable());
    }

    private static Step fromAvro(SnapshotStep step, Unpacker names) {
        List<Step.Alternative> alternatives = new ArrayList<>();
        for (int i = 0; i < step.getMachines().size(); i++) {
            String machine = names.machines().get(step.getMachines().get(i));
            alternatives.add(new Step.Alternative(machine, step.getWorkMillis().get(i)));
        }
        return new Step(step.getStep(), step.getOperation(), alternatives, step.getPausable());
    }

    private static SnapshotPin toAvro(Pin pin, Packer names) {
        String machine = pin.machine();
        return new SnapshotPin(
                pin.step(),
                machine == null ? null : names.machines.indexOf(machine),
                optionalInstant(pin.start()),
                instant(pin.statedAt()));
    }

    private static Pin fromAvro(SnapshotPin pin, Unpacker names) {
        Integer machine = pin.getMachine();
        return new Pin(
                pin.getStep(),
                machine == null ? null : names.machines().get(machine),
                optionalMillis(pin.getStart()),
                pin.getStatedAt().toEpochMilli());
    }

    private static SnapshotProgress toAvro(Progress begun, Packer names) {
        return new SnapshotProgress(
                begun.step(),
                names.machines.indexOf(begun.machine()),
                instant(begun.setupStart()),
                instant(begun.start()),
                begun.work(),
                optionalInstant(begun.end()),
                begun.startReported(),
                begun.endReported());
    }

    private static Progress fromAvro(SnapshotProgress begun, Unpacker names) {
        return new Progress(
                begun.getStep(),
                names.machines().get(begun.getMachine()),
                begun.getSetupStart().toEpochMilli(),
                begun.getStart().toEpochMilli(),
                begun.getWorkMillis(),
                optionalMillis(begun.getEnd()),
                begun.getStartReported(),
                begun.getEndReported());
    }
}
