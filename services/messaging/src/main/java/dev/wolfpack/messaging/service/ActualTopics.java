package dev.wolfpack.messaging.service;

import static java.util.Objects.requireNonNull;

import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.cluster.ClusterException;
import dev.wolfpack.messaging.intake.Outbox;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.messaging.topics.TopicSettings;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** The topics as they are, since someone may have made them with other partitions or a lower limit than our settings. */
final class ActualTopics {
    private static final List<Topic<?>> WRITTEN =
            List.of(Topic.JOURNAL, Topic.SNAPSHOTS, Topic.FRONTS, Topic.SCHEDULES, Topic.REJECTED);
    /** Room for wrapping, the key and the batch's own bytes. */
    private static final int MARGIN = Outbox.WRAPPING_BYTES + (8 << 10);

    private static final int TRIES = 50;
    private static final long PAUSE_MILLIS = 100;

    private ActualTopics() {}

    static TopicSettings of(Cluster cluster) {
        try (Admin admin = Admin.create(cluster.adminProperties())) {
            for (int tries = 1; ; tries++) {
                try {
                    return read(cluster, admin);
                } catch (ExecutionException failure) {
                    // A broker hears of a new topic a moment after its creation is confirmed.
                    if (tries == TRIES || !(failure.getCause() instanceof UnknownTopicOrPartitionException)) {
                        throw failure;
                    }
                    Thread.sleep(PAUSE_MILLIS);
                }
            }
        } catch (ExecutionException | KafkaException failure) {
            throw ClusterException.from(cluster, failure);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new ClusterException("Interrupted while reading the topics' settings.", stop);
        }
    }

    private static TopicSettings read(Cluster cluster, Admin admin) throws ExecutionException, InterruptedException {
        String fronts = cluster.topicName(Topic.FRONTS);
        var description =
                admin.describeTopics(List.of(fronts)).allTopicNames().get().get(fronts);
        long room = Long.parseLong(cluster.producerProperties().getProperty(ProducerConfig.MAX_REQUEST_SIZE_CONFIG));
        for (Config config : configs(cluster, admin)) {
            ConfigEntry limit = config.get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG);
            room = limit == null ? room : Math.min(room, Long.parseLong(limit.value()));
        }
        if (room < 2L * MARGIN) {
            throw new ClusterException(
                    "Records may take only %d bytes. Raise max.message.bytes and max.request.size to at least %d."
                            .formatted(room, 2 * MARGIN));
        }
        return cluster.topics()
                .withPartitions(requireNonNull(description).partitions().size())
                .withRecordLimit((int) Math.min(cluster.topics().recordLimit(), room - MARGIN));
    }

    private static Collection<Config> configs(Cluster cluster, Admin admin)
            throws ExecutionException, InterruptedException {
        List<ConfigResource> topics = WRITTEN.stream()
                .map(topic -> new ConfigResource(ConfigResource.Type.TOPIC, cluster.topicName(topic)))
                .toList();
        try {
            return admin.describeConfigs(topics).all().get().values();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof AuthorizationException) {
                return List.of();
            }
            throw failure;
        }
    }
}
