package dev.wolfpack.messaging.registry;

/** The schema is invalid, incompatible, not Avro or not registered. Asking again will not help. */
public final class SchemaRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SchemaRefusedException(String message) {
        super(message);
    }
}
