package dev.wolfpack.messaging.mapping;

import static dev.wolfpack.messaging.mapping.Samples.T;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.choice.DirectChoice;
import dev.wolfpack.engine.choice.Judgement;
import dev.wolfpack.engine.choice.Method;
import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.shop.Checkpoint;
import dev.wolfpack.engine.shop.JournalEntry;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.MachineEvent;
import dev.wolfpack.engine.shop.event.OrderEvent;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.messaging.registry.MemorySchemaRegistry;
import dev.wolfpack.messaging.serde.ConfluentSerde;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each value goes to Avro, through bytes, and back. */
class RoundTripTest {
    @ParameterizedTest
    @MethodSource("dev.wolfpack.messaging.mapping.Samples#bodies")
    void events(EventBody body) {
        var entry = new JournalEntry.EventReceived(T + 1, new ShopEvent("e1", "plant", T, body));
        assertThat(JournalMapping.fromAvro(viaBytes(JournalMapping.toAvro("plant", entry, null))))
                .isEqualTo(entry);
    }

    @Test
    void theSamplesHoldEveryKindOfEvent() {
        List<Class<?>> kinds = new ArrayList<>(List.of(OrderEvent.class.getPermittedSubclasses()));
        kinds.addAll(List.of(MachineEvent.class.getPermittedSubclasses()));
        assertThat(Samples.bodies().stream().<Class<?>>map(Object::getClass)).containsAll(kinds);
    }

    @Test
    void releasedPlansAndTicks() {
        for (JournalEntry entry : List.of(new JournalEntry.PlanReleased(T, Samples.PLAN), new JournalEntry.Tick(T))) {
            assertThat(JournalMapping.fromAvro(viaBytes(JournalMapping.toAvro("plant", entry, null))))
                    .isEqualTo(entry);
        }
    }

    @Test
    void priorities() {
        Priorities priorities = new Priorities(
                List.of(new Judgement(Criterion.ENERGY, Criterion.MAKESPAN, 3)),
                Map.of(Criterion.DISRUPTION, 0.5),
                Method.COMPROMISE,
                Samples.LIMITS,
                new DirectChoice("9-quick", 4));
        assertThat(PrioritiesMapping.fromAvro(viaBytes(PrioritiesMapping.toAvro("p1", "plant", T, priorities))))
                .isEqualTo(priorities);
    }

    @Test
    void snapshots() {
        assertThat(SnapshotMapping.fromAvro(viaBytes(SnapshotMapping.toAvro(Samples.snapshot()))))
                .isEqualTo(Samples.snapshot());
    }

    @Test
    void checkpoints() {
        var early = new JournalEntry.EventReceived(
                T, new ShopEvent("e1", "plant", T - 1, new OrderEvent.OrderResumed("WO-3")));
        Checkpoint checkpoint = new Checkpoint(
                Samples.snapshot(),
                T + 1,
                T + 2,
                List.of(-3L, 4L),
                List.of(new Checkpoint.Tombstone("WO-0", T + 5)),
                List.of(early));
        assertThat(CheckpointMapping.fromAvro(viaBytes(CheckpointMapping.toAvro(checkpoint))))
                .isEqualTo(checkpoint);
    }

    @Test
    void frontsWithEachNameOnce() {
        var front = viaBytes(FrontMapping.toAvro(Samples.front()));
        assertThat(FrontMapping.fromAvro(front)).isEqualTo(Samples.front());
        assertThat(front.getMachineNames()).containsExactly("Lathe", "Gone", "Mill");
    }

    @Test
    void schedulesAndTheirReleasedPlans() {
        var schedule = viaBytes(ScheduleMapping.toAvro(Samples.schedule()));
        assertThat(ScheduleMapping.fromAvro(schedule)).isEqualTo(Samples.schedule());
        assertThat(ScheduleMapping.releasedPlan(schedule))
                .isEqualTo(Samples.schedule().releasedPlan());
    }

    @SuppressWarnings("unchecked")
    private static <V extends SpecificRecord> V viaBytes(V value) {
        var serde = new ConfluentSerde<>(new MemorySchemaRegistry(), "subject", (Class<V>) value.getClass(), true);
        return serde.decode(new RecordHeaders(), serde.encode(value));
    }
}
