package dev.wolfpack.tests.commands;

import dev.wolfpack.messaging.cluster.Cluster;
import java.io.IOException;
import java.nio.file.Path;

/** {@code wolfpack up} as a process of its own, on free ports, ready for events. */
record Up(Child process, Cluster cluster, String health) implements AutoCloseable {

    static Up start(Path data) throws IOException {
        Child process = new Child(Child.wolfpack(
                "up",
                "--data",
                data.toString(),
                "--kafka-port=0",
                "--registry-port=0",
                "--port=0",
                "--evaluations=100000",
                "--seconds=3"));
        try {
            Cluster cluster =
                    Cluster.of(process.awaitOutput("Kafka +(\\S+)\n"), process.awaitOutput("Registry +(\\S+)\n"));
            return new Up(process, cluster, process.awaitOutput("Health +(\\S+)\n"));
        } catch (IOException | RuntimeException | AssertionError failure) {
            process.close();
            throw failure;
        }
    }

    @Override
    public void close() throws IOException {
        process.close();
    }
}
