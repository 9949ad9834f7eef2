package dev.wolfpack.solver;

import dev.wolfpack.messaging.intake.Channels;
import dev.wolfpack.messaging.intake.Outgoing;
import dev.wolfpack.messaging.store.AvroStore;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.messaging.topics.TopicSettings;
import java.util.List;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Named;

/** Events and released plans go into the journal; the journal gives snapshots, fronts and ticks. */
final class SolverTopology {
    // Changelog topics are named after the stores, so these names are part of the stored data.
    static final String INTAKE_STORE = "intake";
    static final String SHOPS_STORE = "shops";

    private SolverTopology() {}

    static Topology of(Channels channels, SolverSettings settings, Workers workers) {
        TopicSettings topics = channels.topics();
        StreamsBuilder builder = new StreamsBuilder()
                .addStateStore(AvroStore.named(INTAKE_STORE))
                .addStateStore(AvroStore.named(SHOPS_STORE));

        List<String> inputs =
                List.of(topics.nameOf(Topic.ORDERS), topics.nameOf(Topic.MACHINES), topics.nameOf(Topic.SCHEDULES));
        Outgoing.write(
                builder.stream(inputs, Channels.asBytes("inputs"))
                        .process(() -> new Intake(channels), Named.as("intake"), INTAKE_STORE),
                "entries");

        Outgoing.write(
                builder.stream(topics.nameOf(Topic.JOURNAL), Channels.asBytes("journal"))
                        .process(() -> new Shops(channels, settings, workers), Named.as("shops"), SHOPS_STORE),
                "answers");
        return builder.build();
    }
}
