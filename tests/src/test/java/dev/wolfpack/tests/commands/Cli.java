package dev.wolfpack.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wolfpack.cli.Wolfpack;
import dev.wolfpack.messaging.cluster.Cluster;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One finished run of the wolfpack command in this JVM. */
public record Cli(int exitCode, String out, String err) {

    public static Cli run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Wolfpack.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
        return new Cli(exitCode, out.toString(), err.toString());
    }

    public static Cli run(Cluster cluster, String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of(
                "--bootstrap",
                cluster.bootstrap(),
                "--registry",
                cluster.registry().url()));
        all.addAll(List.of("--topic-prefix", cluster.topics().prefix()));
        return run(all.toArray(String[]::new));
    }

    /** What the topic holds for the shop now, as {@code tail --json} prints it. */
    public static List<JsonNode> tail(Cluster cluster, String topic, String shop) {
        return run(cluster, "tail", topic, "--shop", shop, "--json", "--no-follow")
                .json();
    }

    /** Waits until the shop's latest schedule comes from a search and places this many operations. */
    public static JsonNode searchedSchedule(Cluster cluster, String shop, int operations) {
        return await().atMost(Child.PATIENCE)
                .pollInterval(Duration.ofMillis(300))
                .until(
                        () -> tail(cluster, "schedules", shop).stream()
                                .reduce((earlier, later) -> later)
                                .filter(schedule ->
                                        schedule.path("frontId").asText().endsWith("improved"))
                                .filter(schedule -> schedule.path("operations").size() == operations),
                        Optional::isPresent)
                .orElseThrow();
    }

    public Cli succeeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    public List<JsonNode> json() {
        ObjectMapper mapper = new ObjectMapper();
        List<JsonNode> objects = new ArrayList<>();
        for (String line : succeeded().out.lines().toList()) {
            try {
                objects.add(mapper.readTree(line));
            } catch (JsonProcessingException notJson) {
                throw new AssertionError("Not JSON: " + line, notJson);
            }
        }
        return objects;
    }
}
