package dev.wolfpack.messaging.registry;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.apache.avro.Schema;

/**
 * What Wolfpack needs of a schema registry. Every method throws {@link RegistryUnavailableException} when it gets no
 * answer, and {@link SchemaRefusedException} when the answer is that the schema is no good.
 */
public interface SchemaRegistry {

    /** Adds the schema to the subject unless it is there already, and returns its id. */
    int register(String subject, Schema schema);

    /** The id of the schema, if the subject has it. */
    OptionalInt idOf(String subject, Schema schema);

    Optional<Schema> schemaById(int id);

    Optional<Schema> schemaByGuid(UUID guid);

    /** Sets the subject to FULL_TRANSITIVE, so that old history stays readable and old readers keep working. */
    void requireFullCompatibility(String subject);
}
