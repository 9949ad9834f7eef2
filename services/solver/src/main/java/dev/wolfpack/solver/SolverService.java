package dev.wolfpack.solver;

import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.service.StreamsService;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** The solver, running. */
public final class SolverService extends StreamsService {
    static final String SOLVER = "solver";

    private SolverService(Cluster cluster, SolverSettings settings, @Nullable InetSocketAddress health) {
        super(SOLVER, cluster, health, settings);
    }

    /** Creates what the cluster lacks and starts. With an address, it serves the health routes there. */
    public static SolverService start(Cluster cluster, SolverSettings settings, @Nullable InetSocketAddress health) {
        return new SolverService(cluster, settings, health);
    }
}
