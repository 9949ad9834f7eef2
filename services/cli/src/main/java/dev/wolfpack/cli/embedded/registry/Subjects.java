package dev.wolfpack.cli.embedded.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.avro.Schema;

/** The registry's state: a fold over its log. Each change is logged before it takes effect. Not thread-safe. */
final class Subjects {
    /** Stands for the whole registry where a subject's name is expected. */
    static final String GLOBAL = "";

    private final List<Version> versions = new ArrayList<>();
    private final Map<String, Compatibility> levels = new HashMap<>();
    private final SchemaLog log;

    Subjects(SchemaLog log) {
        this.log = log;
        log.readAll().forEach(this::apply);
    }

    Version register(String subject, Schema schema) {
        Optional<Version> known = find(subject, schema);
        if (known.isPresent()) {
            return known.get();
        }
        List<String> faults = levelOf(subject).faults(schema, versionsOrNone(subject));
        if (!faults.isEmpty()) {
            throw new RegistryError(
                    RegistryError.INCOMPATIBLE,
                    "The schema breaks %s compatibility. %s".formatted(levelOf(subject), String.join(" ", faults)));
        }
        String text = schema.toString();
        int id = first(version -> version.text().equals(text))
                .map(Version::id)
                .orElseGet(() -> versions.stream().mapToInt(Version::id).max().orElse(0) + 1);
        commit(change("schema", subject).put("id", id).put("schema", text));
        return versions.get(versions.size() - 1);
    }

    Optional<Version> find(String subject, Schema schema) {
        String text = schema.toString();
        return first(version ->
                version.subject().equals(subject) && version.schema().toString().equals(text));
    }

    Optional<Version> first(Predicate<Version> test) {
        return versions.stream().filter(test).findFirst();
    }

    List<String> names() {
        return versions.stream().map(Version::subject).distinct().sorted().toList();
    }

    /** Oldest first. */
    List<Version> versionsOf(String subject) {
        List<Version> found = versionsOrNone(subject);
        if (found.isEmpty()) {
            throw new RegistryError(RegistryError.NO_SUBJECT, "Subject '" + subject + "' not found.");
        }
        return found;
    }

    List<Version> versionsOrNone(String subject) {
        return versions.stream()
                .filter(version -> version.subject().equals(subject))
                .toList();
    }

    boolean hasOwnLevel(String subject) {
        return levels.containsKey(subject);
    }

    Compatibility levelOf(String subject) {
        return levels.getOrDefault(subject, levels.getOrDefault(GLOBAL, Compatibility.BACKWARD));
    }

    void setLevel(String subject, Compatibility level) {
        if (levels.get(subject) != level) {
            commit(change("compatibility", subject).put("level", level.name()));
        }
    }

    private static ObjectNode change(String type, String subject) {
        return JsonNodeFactory.instance.objectNode().put("type", type).put("subject", subject);
    }

    private void commit(ObjectNode change) {
        log.append(change);
        apply(change);
    }

    private void apply(JsonNode change) {
        String subject = change.path("subject").asText();
        if (change.path("type").asText().equals("compatibility")) {
            levels.put(subject, Compatibility.valueOf(change.path("level").asText()));
        } else {
            String text = change.path("schema").asText();
            int number = versionsOrNone(subject).size() + 1;
            versions.add(
                    new Version(subject, number, change.path("id").asInt(), text, new Schema.Parser().parse(text)));
        }
    }
}
