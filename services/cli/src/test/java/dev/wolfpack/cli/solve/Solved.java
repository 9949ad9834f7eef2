package dev.wolfpack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wolfpack.cli.Wolfpack;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One run of the solve command in this JVM. */
record Solved(int exitCode, String out, String err) {
    static Solved run(Object input, String flags, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.of(Stream.of("solve", input), Stream.of(flags.split(" +")), Stream.of(more))
                .flatMap(words -> words.map(Object::toString))
                .toArray(String[]::new);
        int exitCode = Wolfpack.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Solved(exitCode, out.toString(), err.toString());
    }

    JsonNode json() throws IOException {
        assertThat(exitCode).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }

    JsonNode chosen() throws IOException {
        return json().get("solutions").get(json().get("selected").asInt());
    }

    List<Double> makespans() throws IOException {
        return json().get("solutions").findValues("makespan").stream()
                .map(JsonNode::asDouble)
                .toList();
    }
}
