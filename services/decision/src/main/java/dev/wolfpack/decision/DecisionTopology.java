package dev.wolfpack.decision;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wolfpack.messaging.intake.Channels;
import dev.wolfpack.messaging.intake.Outgoing;
import dev.wolfpack.messaging.store.AvroStore;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.messaging.topics.TopicSettings;
import java.util.List;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Repartitioned;

/** Priorities are checked and re-keyed by shop; with snapshots and fronts they give schedules. */
final class DecisionTopology {
    // Internal topics are named after these, so they are part of the stored data.
    static final String INTAKE_STORE = "intake";
    static final String SHOPS_STORE = "shops";
    static final String BY_SHOP = "priorities";

    private DecisionTopology() {}

    static Topology of(Channels channels) {
        TopicSettings topics = channels.topics();
        StreamsBuilder builder = new StreamsBuilder()
                .addStateStore(AvroStore.named(INTAKE_STORE))
                .addStateStore(AvroStore.named(SHOPS_STORE));

        KStream<String, Outgoing> checked = builder.stream(
                        topics.nameOf(Topic.PRIORITIES), Channels.asBytes("requests"))
                .process(() -> new PrioritiesIntake(channels), Named.as("intake"), INTAKE_STORE);
        Outgoing.write(checked.filterNot((key, outgoing) -> outgoing.topic().equals(BY_SHOP)), "rejections");
        KStream<byte[], byte[]> priorities = checked.filter(
                        (key, outgoing) -> outgoing.topic().equals(BY_SHOP))
                .map((shopId, outgoing) -> KeyValue.pair(shopId.getBytes(UTF_8), outgoing.value()))
                .repartition(Repartitioned.with(Serdes.ByteArray(), Serdes.ByteArray())
                        .withName(BY_SHOP)
                        .withNumberOfPartitions(topics.partitions()));

        List<String> solved = List.of(topics.nameOf(Topic.SNAPSHOTS), topics.nameOf(Topic.FRONTS));
        Outgoing.write(
                builder.stream(solved, Channels.asBytes("solved"))
                        .merge(priorities)
                        .process(() -> new Decisions(channels), Named.as("decisions"), SHOPS_STORE),
                "answers");
        return builder.build();
    }
}
