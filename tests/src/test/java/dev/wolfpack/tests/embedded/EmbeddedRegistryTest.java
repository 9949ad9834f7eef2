package dev.wolfpack.tests.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.registry.HttpSchemaRegistry;
import dev.wolfpack.messaging.registry.SchemaRefusedException;
import dev.wolfpack.messaging.registry.SchemaRegistry;
import dev.wolfpack.tests.TestCluster;
import dev.wolfpack.tests.commands.Http;
import java.util.UUID;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

class EmbeddedRegistryTest {
    private static final String COUNT = "{\"name\": \"count\", \"type\": \"int\"}";
    private static final String OPTIONAL_NOTE = "{\"name\": \"note\", \"type\": \"string\", \"default\": \"\"}";
    private static final String REQUIRED_NOTE = "{\"name\": \"note\", \"type\": \"string\"}";

    private final Cluster cluster = TestCluster.fresh(1);
    private final SchemaRegistry registry = new HttpSchemaRegistry(cluster.registry());
    private final String subject = cluster.topics().prefix() + " a/b+c";

    @Test
    void givesOneSchemaOneIdUnderEverySubject() {
        int id = registry.register(subject, record(COUNT));

        assertThat(registry.register(subject, record(COUNT))).isEqualTo(id);
        assertThat(registry.register(subject + "2", record(COUNT))).isEqualTo(id);
        assertThat(registry.idOf(subject, record(COUNT))).hasValue(id);
        assertThat(registry.idOf(subject, record(COUNT, OPTIONAL_NOTE))).isEmpty();
        assertThat(registry.schemaById(id)).contains(record(COUNT));
    }

    @Test
    void byDefaultChecksOnlyThatTheLastVersionCanBeRead() {
        registry.register(subject, record(COUNT));
        assertThatThrownBy(() -> registry.register(subject, record(COUNT, REQUIRED_NOTE)))
                .isInstanceOf(SchemaRefusedException.class)
                .hasMessageContaining("cannot read version 1");

        registry.register(subject, record(COUNT, OPTIONAL_NOTE));
        assertThat(registry.register(subject, record(COUNT, REQUIRED_NOTE))).isPositive();
    }

    @Test
    void fullTransitiveChecksEveryVersionBothWays() {
        registry.register(subject, record(COUNT));
        registry.requireFullCompatibility(subject);
        registry.register(subject, record(COUNT, OPTIONAL_NOTE));

        assertThatThrownBy(() -> registry.register(subject, record(COUNT, REQUIRED_NOTE)))
                .hasMessageContaining("It cannot read version 1");
        assertThatThrownBy(() -> registry.register(subject, record(OPTIONAL_NOTE)))
                .hasMessageContaining("Version 1 cannot read it");
    }

    @Test
    void findsASchemaByItsGuidAndReportsErrorsWithConfluentsCodes() throws Exception {
        String path = "/subjects/" + cluster.topics().prefix();
        registry.register(cluster.topics().prefix(), record(COUNT));
        UUID guid = UUID.fromString(get(path + "/versions/latest").path("guid").asText());

        assertThat(registry.schemaByGuid(guid)).contains(record(COUNT));
        assertThat(get(path + "/versions")).hasToString("[1]");
        assertThat(get(path + "-none/versions").path("error_code").asInt()).isEqualTo(40401);
        assertThat(get(path + "/versions/2").path("error_code").asInt()).isEqualTo(40402);
        assertThat(get("/schemas/ids/99999").path("error_code").asInt()).isEqualTo(40403);
        assertThat(get("/associations/resources/-/orders").path("error_code").asInt())
                .isEqualTo(404);
    }

    private JsonNode get(String path) throws Exception {
        return new ObjectMapper()
                .readTree(Http.get(cluster.registry().url() + path).body());
    }

    private static Schema record(String... fields) {
        return new Schema.Parser()
                .parse("{\"type\": \"record\", \"name\": \"Part\", \"fields\": [" + String.join(",", fields) + "]}");
    }
}
