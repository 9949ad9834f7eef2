package dev.wolfpack.cli.cluster;

import static java.util.Objects.requireNonNull;

import dev.wolfpack.messaging.serde.PortableSchema;
import dev.wolfpack.messaging.topics.TopicSettings;
import org.apache.avro.Schema;
import org.apache.avro.SchemaFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "schema",
        description = "Prints the Avro schema of a topic's values, to register it or generate code from it.")
public final class SchemaCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec command;

    @Parameters(paramLabel = "TOPIC", description = TopicName.CHOICES)
    private String topicName = "";

    @Override
    public void run() {
        Schema schema = PortableSchema.of(
                TopicName.find(topicName, TopicSettings.defaults()).valueClass());
        requireNonNull(command).commandLine().getOut().println(SchemaFormatter.format("json/pretty", schema));
    }
}
