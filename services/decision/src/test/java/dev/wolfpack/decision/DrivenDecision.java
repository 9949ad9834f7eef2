package dev.wolfpack.decision;

import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.planning.Front;
import dev.wolfpack.engine.planning.Fronts;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.SearchSettings;
import dev.wolfpack.engine.shop.JournalEntry;
import dev.wolfpack.engine.shop.ShopState;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.MachineEvent;
import dev.wolfpack.engine.shop.event.OrderEvent;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.engine.shop.event.Step;
import dev.wolfpack.messaging.intake.Channels;
import dev.wolfpack.messaging.mapping.FrontMapping;
import dev.wolfpack.messaging.mapping.PrioritiesMapping;
import dev.wolfpack.messaging.mapping.ScheduleMapping;
import dev.wolfpack.messaging.mapping.SnapshotMapping;
import dev.wolfpack.messaging.registry.MemorySchemaRegistry;
import dev.wolfpack.messaging.serde.TopicSerdes;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.messaging.topics.TopicSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.TopologyTestDriver;

/** The decision topology with a clock that is stepped by hand, and one shop whose solver the test plays. */
final class DrivenDecision implements AutoCloseable {
    static final String SHOP = "plant";
    static final long HOUR = 3_600_000;
    static final Priorities FASTEST = Priorities.ofWeights(Map.of(Criterion.MAKESPAN, 1.0));
    static final Priorities MOST_FRUGAL = Priorities.ofWeights(Map.of(Criterion.ENERGY, 1.0));

    final Channels channels;
    private final TopologyTestDriver driver;
    private final ShopState shop = new ShopState(SHOP);
    private final Map<Topic<?>, List<byte[]>> written = new HashMap<>();
    private long now = Instant.parse("2027-03-01T08:00:00Z").toEpochMilli();
    private int events;

    DrivenDecision(TopicSettings topics) {
        channels = new Channels(topics, new TopicSerdes(new MemorySchemaRegistry(), topics, true), Runnable::run);
        Topic.ALL.forEach(topic -> channels.serdes().of(topic).warmUp());
        driver = new TopologyTestDriver(DecisionTopology.of(channels), Instant.ofEpochMilli(now));
        happen(new MachineEvent.MachineRegistered("Fast", 10, 0, List.of(), List.of()));
        happen(new MachineEvent.MachineRegistered("Frugal", 2, 0, List.of(), List.of()));
    }

    void happen(EventBody body) {
        shop.apply(new JournalEntry.EventReceived(now, new ShopEvent("e" + ++events, SHOP, now, body)));
    }

    /** The next snapshot, after more orders. Each takes 1 h and 10 kWh, or 2 h and 4 kWh. */
    Snapshot withOrders(int count) {
        List<Step.Alternative> machines =
                List.of(new Step.Alternative("Fast", HOUR), new Step.Alternative("Frugal", 2 * HOUR));
        for (int i = 0; i < count; i++) {
            happen(new OrderEvent.OrderPlaced(
                    "WO-" + events, null, null, null, 1, List.of(new Step(1, null, machines, true))));
        }
        return shop.snapshot();
    }

    static Front improved(Snapshot snapshot) {
        return Fronts.improved(
                snapshot, new SearchSettings(Algorithm.WOLFPACK, 1, Budget.ofEvaluations(5000), 1), Monitor.NONE);
    }

    /** Sends a snapshot with six more orders, and its improved front. */
    Front solve() {
        Snapshot snapshot = withOrders(6);
        Front front = improved(snapshot);
        send(snapshot);
        send(front);
        return front;
    }

    void send(Snapshot snapshot) {
        sendBytes(
                Topic.SNAPSHOTS, SHOP, channels.serdes().of(Topic.SNAPSHOTS).encode(SnapshotMapping.toAvro(snapshot)));
    }

    void send(Front front) {
        sendBytes(Topic.FRONTS, SHOP, channels.serdes().of(Topic.FRONTS).encode(FrontMapping.toAvro(front)));
    }

    byte[] send(Priorities priorities) {
        return send("p" + ++events, now, priorities);
    }

    byte[] send(String eventId, long occurredAt, Priorities priorities) {
        byte[] value = channels.serdes()
                .of(Topic.PRIORITIES)
                .encode(PrioritiesMapping.toAvro(eventId, SHOP, occurredAt, priorities));
        sendBytes(Topic.PRIORITIES, "planner", value);
        return value;
    }

    void sendBytes(Topic<?> topic, String key, byte[] value) {
        driver.createInputTopic(
                        channels.topics().nameOf(topic),
                        Serdes.String().serializer(),
                        Serdes.ByteArray().serializer())
                .pipeInput(key, value);
    }

    void pass(long millis) {
        now += millis;
        driver.advanceWallClockTime(Duration.ofMillis(millis));
    }

    long now() {
        return now;
    }

    List<Schedule> schedules() {
        return values(Topic.SCHEDULES).stream().map(ScheduleMapping::fromAvro).toList();
    }

    Schedule latest() {
        List<Schedule> all = schedules();
        return all.get(all.size() - 1);
    }

    <V extends SpecificRecord> List<V> values(Topic<V> topic) {
        List<byte[]> all = written.computeIfAbsent(topic, absent -> new ArrayList<>());
        driver.createOutputTopic(
                        channels.topics().nameOf(topic),
                        Serdes.String().deserializer(),
                        Serdes.ByteArray().deserializer())
                .readKeyValuesToList()
                .forEach(record -> all.add(record.value));
        return all.stream()
                .map(value -> channels.serdes().of(topic).decode(new RecordHeaders(), value))
                .toList();
    }

    @Override
    public void close() {
        driver.close();
    }
}
