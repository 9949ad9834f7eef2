package dev.wolfpack.avro;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.junit.jupiter.api.Test;

/** Each folder under {@code released} holds the schemas of one release, and is never edited. */
class EvolutionTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @Test
    void everyReleasedSchemaReadsAndIsReadByTheCurrentOne() throws IOException {
        List<Schema> released = released();
        assertThat(released).isNotEmpty().allSatisfy(old -> {
            Schema current = Contracts.roots().stream()
                    .filter(root -> root.getFullName().equals(old.getFullName()))
                    .findFirst()
                    .orElseThrow();
            assertThat(faults(current, old))
                    .as("reading an old " + old.getName())
                    .isEmpty();
            assertThat(faults(old, current))
                    .as("an old reader of " + old.getName())
                    .isEmpty();
        });
    }

    @Test
    void everyContractHasAReleasedCopy() throws IOException {
        assertThat(released().stream().map(Schema::getFullName))
                .containsAll(Contracts.roots().stream().map(Schema::getFullName).toList());
    }

    private static List<?> faults(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities();
    }

    private static List<Schema> released() throws IOException {
        List<Schema> schemas = new ArrayList<>();
        try (Stream<Path> files = Files.walk(RELEASED)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                schemas.add(new Schema.Parser().parse(file.toFile()));
            }
        }
        return schemas;
    }
}
