package dev.wolfpack.messaging.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.net.URLEncoder;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import org.apache.avro.Schema;

/** Speaks Confluent's REST API. It caches nothing: the serde does. */
public final class HttpSchemaRegistry implements SchemaRegistry {
    private final RegistryCalls calls;

    public HttpSchemaRegistry(RegistrySettings settings) {
        this.calls = new RegistryCalls(settings);
    }

    @Override
    public int register(String subject, Schema schema) {
        try {
            return calls.call("POST", subjectPath(subject) + "/versions", bodyOf(schema))
                    .map(this::idIn)
                    .orElseThrow(() -> calls.unavailable("has no Confluent API under that path"));
        } catch (SchemaRefusedException refused) {
            throw new SchemaRefusedException("The registry refused %s for subject %s: %s"
                    .formatted(schema.getFullName(), subject, refused.getMessage()));
        }
    }

    @Override
    public OptionalInt idOf(String subject, Schema schema) {
        return calls.call("POST", subjectPath(subject), bodyOf(schema)).stream()
                .mapToInt(this::idIn)
                .findFirst();
    }

    @Override
    public Optional<Schema> schemaById(int id) {
        return calls.call("GET", "/schemas/ids/" + id, null).map(this::schemaIn);
    }

    @Override
    public Optional<Schema> schemaByGuid(UUID guid) {
        return calls.call("GET", "/schemas/guids/" + guid, null).map(this::schemaIn);
    }

    @Override
    public void requireFullCompatibility(String subject) {
        JsonNode level = JsonNodeFactory.instance.objectNode().put("compatibility", "FULL_TRANSITIVE");
        if (calls.call("PUT", "/config/" + escape(subject), level).isEmpty()) {
            throw calls.unavailable("has no settings for subject " + subject);
        }
    }

    private int idIn(JsonNode answer) {
        if (!answer.path("id").canConvertToInt()) {
            throw calls.unavailable("answered without a schema id");
        }
        return answer.path("id").asInt();
    }

    private Schema schemaIn(JsonNode answer) {
        return parse(answer, new Schema.Parser().setValidateDefaults(false), new HashSet<>());
    }

    /** Parses the schemas that this one refers to first, since they define names that it uses. */
    private Schema parse(JsonNode answer, Schema.Parser parser, Set<String> parsed) {
        if (!answer.path("schema").isTextual()) {
            throw calls.unavailable("answered without a schema");
        }
        String type = answer.path("schemaType").asText("AVRO");
        if (!type.equals("AVRO")) {
            throw new SchemaRefusedException("it is " + type + ", not Avro");
        }
        for (JsonNode reference : answer.path("references")) {
            String path = subjectPath(reference.path("subject").asText()) + "/versions/"
                    + reference.path("version").asInt();
            if (parsed.add(path)) {
                JsonNode referred = calls.call("GET", path, null)
                        .orElseThrow(() -> new SchemaRefusedException("it refers to " + path + ", which is gone"));
                parse(referred, parser, parsed);
            }
        }
        try {
            return parser.parse(answer.path("schema").asText());
        } catch (RuntimeException invalid) {
            throw new SchemaRefusedException("it is not valid Avro: " + invalid.getMessage());
        }
    }

    private static JsonNode bodyOf(Schema schema) {
        return JsonNodeFactory.instance.objectNode().put("schema", schema.toString());
    }

    private static String subjectPath(String subject) {
        return "/subjects/" + escape(subject);
    }

    private static String escape(String subject) {
        return URLEncoder.encode(subject, UTF_8).replace("+", "%20");
    }
}
