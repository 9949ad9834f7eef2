package dev.wolfpack.cli.embedded.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.avro.Schema;

/** The part of Confluent's REST API that serializers and schema tools call. It answers one request at a time. */
final class Routes {
    private final Subjects subjects;

    Routes(Subjects subjects) {
        this.subjects = subjects;
    }

    /** The path comes as decoded segments. The answer is anything that Jackson can print. */
    synchronized Object answer(String method, List<String> path, String query, JsonNode body) {
        return switch (method + " " + shapeOf(path)) {
            case "GET /" -> Map.of();
            case "GET /schemas/types" -> List.of("AVRO");
            case "GET /schemas/ids/*" -> schemaWhere(version -> path.get(2).equals(String.valueOf(version.id())));
            case "GET /schemas/guids/*" ->
                schemaWhere(
                        version -> path.get(2).equalsIgnoreCase(version.guid().toString()));
            case "GET /subjects" -> subjects.names();
            case "GET /subjects/*/versions" ->
                subjects.versionsOf(path.get(1)).stream().map(Version::number).toList();
            case "GET /subjects/*/versions/*" -> describe(version(path.get(1), path.get(3)));
            case "POST /subjects/*/versions" -> describe(subjects.register(path.get(1), schemaIn(body)));
            case "POST /subjects/*" -> describe(lookUp(path.get(1), schemaIn(body)));
            case "POST /compatibility/subjects/*/versions" ->
                verdict(path.get(2), body, subjects.versionsOrNone(path.get(2)));
            case "POST /compatibility/subjects/*/versions/*" ->
                verdict(path.get(2), body, List.of(version(path.get(2), path.get(4))));
            case "GET /config" -> level(Subjects.GLOBAL, true);
            case "GET /config/*" -> level(path.get(1), query.contains("defaultToGlobal=true"));
            case "PUT /config" -> setLevel(Subjects.GLOBAL, body);
            case "PUT /config/*" -> setLevel(path.get(1), body);
            default -> throw new RegistryError(RegistryError.NO_ROUTE, "The embedded registry has no such route.");
        };
    }

    /** The path with a star for each segment that is a name or a number. */
    private static String shapeOf(List<String> path) {
        Set<String> beforeName = Set.of("subjects", "versions", "ids", "guids", "config");
        List<String> shape = new ArrayList<>();
        for (String segment : path) {
            boolean name = !shape.isEmpty() && beforeName.contains(shape.get(shape.size() - 1));
            shape.add(name ? "*" : URLEncoder.encode(segment, UTF_8).replace("*", "%2A"));
        }
        return "/" + String.join("/", shape);
    }

    private Map<String, Object> schemaWhere(Predicate<Version> test) {
        Version found = subjects.first(test).orElseThrow(Routes::noSchema);
        return Map.of("schema", found.text(), "schemaType", "AVRO", "guid", found.guid());
    }

    private Version lookUp(String subject, Schema schema) {
        return subjects.find(subjects.versionsOf(subject).get(0).subject(), schema)
                .orElseThrow(Routes::noSchema);
    }

    private Version version(String subject, String number) {
        List<Version> versions = subjects.versionsOf(subject);
        if (number.equals("latest") || number.equals("-1")) {
            return versions.get(versions.size() - 1);
        }
        if (!number.matches("[1-9][0-9]{0,8}")) {
            throw new RegistryError(RegistryError.INVALID_VERSION, "A version is a number from 1, or 'latest'.");
        }
        if (Integer.parseInt(number) > versions.size()) {
            throw new RegistryError(RegistryError.NO_VERSION, "Version " + number + " not found.");
        }
        return versions.get(Integer.parseInt(number) - 1);
    }

    private Map<String, Object> verdict(String subject, JsonNode body, List<Version> against) {
        List<String> faults = subjects.levelOf(subject).faults(schemaIn(body), against);
        return Map.of("is_compatible", faults.isEmpty(), "messages", faults);
    }

    private Map<String, Object> level(String subject, boolean orGlobal) {
        if (!orGlobal && !subjects.hasOwnLevel(subject)) {
            throw new RegistryError(
                    RegistryError.NO_SUBJECT_LEVEL, "Subject '" + subject + "' has no compatibility level of its own.");
        }
        return Map.of("compatibilityLevel", subjects.levelOf(subject));
    }

    private Map<String, Object> setLevel(String subject, JsonNode body) {
        subjects.setLevel(
                subject, Compatibility.named(body.path("compatibility").asText()));
        return Map.of("compatibility", subjects.levelOf(subject));
    }

    private static Map<String, Object> describe(Version version) {
        return Map.of(
                "subject", version.subject(),
                "version", version.number(),
                "id", version.id(),
                "guid", version.guid(),
                "schemaType", "AVRO",
                "schema", version.text());
    }

    private static Schema schemaIn(JsonNode body) {
        if (!body.path("schemaType").asText("AVRO").equals("AVRO")
                || !body.path("references").isEmpty()) {
            throw new RegistryError(
                    RegistryError.INVALID_SCHEMA, "The embedded registry takes only Avro schemas without references.");
        }
        try {
            return new Schema.Parser().parse(body.path("schema").asText());
        } catch (RuntimeException invalid) {
            throw new RegistryError(RegistryError.INVALID_SCHEMA, "Invalid schema: " + invalid.getMessage());
        }
    }

    private static RegistryError noSchema() {
        return new RegistryError(RegistryError.NO_SCHEMA, "Schema not found.");
    }
}
