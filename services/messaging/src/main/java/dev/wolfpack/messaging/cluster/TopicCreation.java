package dev.wolfpack.messaging.cluster;

import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.messaging.topics.TopicSettings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates the topics that are missing, and checks those that someone else made. It never alters one. */
final class TopicCreation {
    private static final Logger LOG = LoggerFactory.getLogger(TopicCreation.class);
    private static final int FIRST_ANSWER_MILLIS = 15_000;

    private final Cluster cluster;
    private final Admin admin;

    private TopicCreation(Cluster cluster, Admin admin) {
        this.cluster = cluster;
        this.admin = admin;
    }

    static void run(Cluster cluster, List<Topic<?>> topics) {
        try (Admin admin = Admin.create(cluster.adminProperties())) {
            new TopicCreation(cluster, admin).ensure(topics);
        } catch (ExecutionException | KafkaException failure) {
            throw ClusterException.from(cluster, failure);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new ClusterException("Interrupted while creating topics.", stop);
        }
    }

    private void ensure(List<Topic<?>> topics) throws ExecutionException, InterruptedException {
        Set<String> names = admin.listTopics(new ListTopicsOptions().timeoutMs(FIRST_ANSWER_MILLIS))
                .names()
                .get();
        List<Topic<?>> existing = topics.stream()
                .filter(topic -> names.contains(cluster.topicName(topic)))
                .toList();
        TopicSettings settings = cluster.topics().withPartitions(sharedPartitions(existing));
        List<NewTopic> missing = topics.stream()
                .filter(topic -> !existing.contains(topic))
                .map(settings::definitionOf)
                .toList();
        for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
            try {
                creation.get();
            } catch (ExecutionException failure) {
                if (!(failure.getCause() instanceof TopicExistsException)) {
                    throw failure;
                }
            }
        }
        warnOfSmallLimits(existing);
    }

    /** The count that the topics keyed by shop already have, or else the configured one. */
    private int sharedPartitions(List<Topic<?>> existing) throws ExecutionException, InterruptedException {
        List<String> keyed = existing.stream()
                .filter(Topic::keyedByShop)
                .map(cluster::topicName)
                .toList();
        Map<String, Integer> counts = new TreeMap<>();
        admin.describeTopics(keyed)
                .allTopicNames()
                .get()
                .forEach((name, topic) -> counts.put(name, topic.partitions().size()));
        if (Set.copyOf(counts.values()).size() > 1) {
            throw new ClusterException("These topics must have the same number of partitions, but have " + counts
                    + ". Recreate them alike, or use another topic prefix.");
        }
        return counts.values().stream().findFirst().orElse(cluster.topics().partitions());
    }

    private void warnOfSmallLimits(List<Topic<?>> existing) throws InterruptedException {
        for (Topic<?> topic : existing.stream().filter(Topic::keyedByShop).toList()) {
            ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, cluster.topicName(topic));
            try {
                ConfigEntry limit = admin.describeConfigs(List.of(resource))
                        .all()
                        .get()
                        .getOrDefault(resource, new Config(List.of()))
                        .get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG);
                int needed = cluster.topics().maxMessageBytes(topic);
                if (limit != null && Long.parseLong(limit.value()) < needed) {
                    LOG.warn(
                            "Topic {} takes {} bytes a record. Raise its max.message.bytes to {}, or lower the record limit.",
                            resource.name(),
                            limit.value(),
                            needed);
                }
            } catch (ExecutionException notAllowed) {
                LOG.debug("Cannot read the settings of {}", resource.name(), notAllowed);
            }
        }
    }
}
