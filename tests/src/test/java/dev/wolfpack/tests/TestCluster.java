package dev.wolfpack.tests;

import static java.util.Objects.requireNonNull;

import dev.wolfpack.cli.embedded.EmbeddedCluster;
import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.topics.TopicSettings;
import java.util.concurrent.atomic.AtomicInteger;

/** One real broker and registry for all tests in this JVM. Each test keeps to a topic prefix of its own. */
public final class TestCluster {
    private static final EmbeddedCluster SHARED = EmbeddedCluster.temporary();
    private static final AtomicInteger PREFIXES = new AtomicInteger();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(SHARED::close));
    }

    private TestCluster() {}

    /** A cluster with a new prefix and state folder. Its topics do not exist yet. */
    public static Cluster fresh(int partitions) {
        String prefix = "test" + PREFIXES.incrementAndGet();
        Cluster shared = SHARED.cluster();
        return shared.withTopics(TopicSettings.defaults().withPrefix(prefix).withPartitions(partitions))
                .withStateDir(requireNonNull(shared.stateDir()).resolve(prefix));
    }
}
