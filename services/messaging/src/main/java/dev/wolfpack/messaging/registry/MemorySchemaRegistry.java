package dev.wolfpack.messaging.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import org.apache.avro.Schema;

/** A registry for tests that run without a server. It checks no compatibility, and a GUID is {@code new UUID(0, id)}. */
public final class MemorySchemaRegistry implements SchemaRegistry {
    private final List<Schema> schemas = new ArrayList<>();
    private final Map<String, Set<Schema>> subjects = new HashMap<>();

    @Override
    public synchronized int register(String subject, Schema schema) {
        if (!schemas.contains(schema)) {
            schemas.add(schema);
        }
        subjects.computeIfAbsent(subject, name -> new HashSet<>()).add(schema);
        return schemas.indexOf(schema) + 1;
    }

    @Override
    public synchronized OptionalInt idOf(String subject, Schema schema) {
        return subjects.getOrDefault(subject, Set.of()).contains(schema)
                ? OptionalInt.of(schemas.indexOf(schema) + 1)
                : OptionalInt.empty();
    }

    @Override
    public synchronized Optional<Schema> schemaById(int id) {
        return id >= 1 && id <= schemas.size() ? Optional.of(schemas.get(id - 1)) : Optional.empty();
    }

    @Override
    public Optional<Schema> schemaByGuid(UUID guid) {
        int id = (int) guid.getLeastSignificantBits();
        return guid.equals(new UUID(0, id)) ? schemaById(id) : Optional.empty();
    }

    @Override
    public void requireFullCompatibility(String subject) {}
}
