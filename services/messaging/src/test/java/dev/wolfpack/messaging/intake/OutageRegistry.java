package dev.wolfpack.messaging.intake;

import dev.wolfpack.messaging.registry.MemorySchemaRegistry;
import dev.wolfpack.messaging.registry.RegistryUnavailableException;
import dev.wolfpack.messaging.registry.SchemaRegistry;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.apache.avro.Schema;

/** A registry whose lookups can be switched off. */
final class OutageRegistry implements SchemaRegistry {
    private final SchemaRegistry real = new MemorySchemaRegistry();
    boolean down;
    int lookups;

    @Override
    public int register(String subject, Schema schema) {
        return real.register(subject, schema);
    }

    @Override
    public OptionalInt idOf(String subject, Schema schema) {
        return real.idOf(subject, schema);
    }

    @Override
    public Optional<Schema> schemaById(int id) {
        lookups++;
        if (down) {
            throw new RegistryUnavailableException("The registry is down.");
        }
        return real.schemaById(id);
    }

    @Override
    public Optional<Schema> schemaByGuid(UUID guid) {
        return real.schemaByGuid(guid);
    }

    @Override
    public void requireFullCompatibility(String subject) {
        real.requireFullCompatibility(subject);
    }
}
