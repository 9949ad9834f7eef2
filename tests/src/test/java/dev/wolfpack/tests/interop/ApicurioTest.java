package dev.wolfpack.tests.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.cli.embedded.Loopback;
import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.registry.RegistrySettings;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.tests.TestCluster;
import dev.wolfpack.tests.commands.Child;
import dev.wolfpack.tests.commands.Cli;
import dev.wolfpack.tests.commands.Http;
import dev.wolfpack.tests.commands.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The services as separate processes, against a registry that others wrote. */
@Timeout(600)
class ApicurioTest {
    @TempDir
    Path state;

    @Test
    void separateServicesScheduleAShopAndRejectARecordWithAnUnknownSchema() throws Exception {
        try (Child apicurio = startApicurio()) {
            String url = apicurio.awaitOutput("Listening on: (http://[\\d.:]+)\\s") + "/apis/ccompat/v6";
            Cluster cluster = TestCluster.fresh(2).withRegistry(RegistrySettings.at(url));
            try (Child solver = service(cluster, "solver", "--evaluations=20000")) {
                solver.awaitOutput("is running");
                try (Child decision = service(cluster, "decision", "--no-auto-register")) {
                    decision.awaitOutput("is running");
                    sendUnknownSchema(cluster);
                    Cli.run(cluster, "publish", Inputs.EXAMPLE_SHOP, "--shop", "north")
                            .succeeded();

                    assertThat(Cli.searchedSchedule(cluster, "north", Inputs.EXAMPLE_OPERATIONS)
                                    .path("unscheduled"))
                            .isEmpty();
                    assertThat(Cli.run(cluster, "tail", "rejected", "--count=1").out())
                            .contains("schema id 4095");
                    assertThat(Http.get(url + "/config/" + cluster.topics().subjectOf(Topic.ORDERS))
                                    .body())
                            .contains("FULL_TRANSITIVE");
                    assertThat(Http.get(solver.awaitOutput("(http://\\S+/health)"))
                                    .body())
                            .contains("\"status\":\"UP\"");
                    assertThat(decision.stop().err()).doesNotContain("ERROR", "Exception");
                    assertThat(solver.stop().err()).doesNotContain("ERROR", "Exception");
                }
            }
        }
    }

    private Child service(Cluster cluster, String name, String flag) throws IOException {
        return Child.on(cluster, Child.wolfpack("service", name, flag, "--port=0", "--state-dir", state.toString()));
    }

    private static void sendUnknownSchema(Cluster cluster) {
        try (var producer =
                new KafkaProducer<>(cluster.producerProperties(), new StringSerializer(), new ByteArraySerializer())) {
            producer.send(
                    new ProducerRecord<>(cluster.topicName(Topic.ORDERS), "north", new byte[] {0, 0, 0, 15, -1, 0}));
        }
    }

    private Child startApicurio() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("wolfpack.apicurio")))) {
            Path runner = files.filter(file -> file.toString().endsWith("-runner.jar"))
                    .findAny()
                    .orElseThrow();
            return new Child(new ProcessBuilder(
                            Child.javaCommand(),
                            "-XX:TieredStopAtLevel=1",
                            "-Dquarkus.http.host=127.0.0.1",
                            "-Dquarkus.http.port=" + Loopback.claim(0, "a free port"),
                            "-jar",
                            runner.toString())
                    .directory(state.toFile()));
        }
    }
}
