package dev.wolfpack.decision;

import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.service.StreamsService;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** The decision service, running. */
public final class DecisionService extends StreamsService {
    static final String DECISION = "decision";

    private DecisionService(Cluster cluster, @Nullable InetSocketAddress health) {
        super(DECISION, cluster, health);
    }

    /** Creates what the cluster lacks and starts. With an address, it serves the health routes there. */
    public static DecisionService start(Cluster cluster, @Nullable InetSocketAddress health) {
        return new DecisionService(cluster, health);
    }
}
