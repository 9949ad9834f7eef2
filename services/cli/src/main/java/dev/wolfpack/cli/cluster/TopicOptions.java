package dev.wolfpack.cli.cluster;

import dev.wolfpack.cli.files.BadInputException;
import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.topics.TopicSettings;
import picocli.CommandLine.Option;

/** The flags for commands that create topics. */
public final class TopicOptions {
    @Option(
            names = "--partitions",
            paramLabel = "N",
            order = 110,
            description = "Partitions of each new topic. Default: ${DEFAULT-VALUE}.")
    private int partitions = TopicSettings.defaults().partitions();

    @Option(
            names = "--replication",
            paramLabel = "N",
            order = 111,
            description = "Copies of each new topic. Default: the broker's.")
    private int replication = TopicSettings.defaults().replication();

    @Option(
            names = "--record-limit",
            paramLabel = "BYTES",
            order = 112,
            description = "The largest record; fronts are thinned to fit. Default: ${DEFAULT-VALUE}.")
    private int recordLimit = TopicSettings.defaults().recordLimit();

    public TopicSettings applyTo(TopicSettings named) {
        try {
            return new TopicSettings(named.prefix(), partitions, replication, recordLimit);
        } catch (IllegalArgumentException bad) {
            throw new BadInputException(String.valueOf(bad.getMessage()), bad);
        }
    }

    public Cluster applyTo(Cluster cluster) {
        return cluster.withTopics(applyTo(cluster.topics()));
    }
}
