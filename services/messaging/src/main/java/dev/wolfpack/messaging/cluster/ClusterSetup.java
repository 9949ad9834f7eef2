package dev.wolfpack.messaging.cluster;

import dev.wolfpack.messaging.registry.HttpSchemaRegistry;
import dev.wolfpack.messaging.registry.RegistryUnavailableException;
import dev.wolfpack.messaging.registry.SchemaRefusedException;
import dev.wolfpack.messaging.registry.SchemaRegistry;
import dev.wolfpack.messaging.serde.TopicSerdes;
import dev.wolfpack.messaging.topics.Topic;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes a cluster ready for Wolfpack. Safe to run again, and from several processes at once. */
public final class ClusterSetup {
    private static final Logger LOG = LoggerFactory.getLogger(ClusterSetup.class);

    private ClusterSetup() {}

    /** Creates the missing topics and registers every schema. The serdes then write without calling the registry. */
    public static TopicSerdes prepare(Cluster cluster) {
        return prepare(cluster, Topic.ALL);
    }

    /** The same for a client that writes only these topics, and may have no rights to the others. */
    public static TopicSerdes prepare(Cluster cluster, List<Topic<?>> topics) {
        SchemaRegistry registry = new HttpSchemaRegistry(cluster.registry());
        boolean autoRegister = cluster.registry().autoRegister();
        TopicSerdes serdes = new TopicSerdes(registry, cluster.topics(), autoRegister);
        for (Topic<?> topic : topics) {
            try {
                serdes.of(topic).warmUp();
            } catch (RegistryUnavailableException | SchemaRefusedException failure) {
                throw new ClusterException(String.valueOf(failure.getMessage()), failure);
            }
            if (autoRegister) {
                protectHistory(registry, cluster.topics().subjectOf(topic));
            }
        }
        TopicCreation.run(cluster, topics);
        return serdes;
    }

    /** Many registries let a client add schemas but not change settings, which is no reason to stay down. */
    private static void protectHistory(SchemaRegistry registry, String subject) {
        try {
            registry.requireFullCompatibility(subject);
        } catch (RegistryUnavailableException | SchemaRefusedException failure) {
            LOG.warn("Set subject {} to FULL_TRANSITIVE yourself: {}", subject, failure.getMessage());
        }
    }
}
