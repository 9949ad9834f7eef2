package dev.wolfpack.messaging.mapping;

/** A value that its schema allows but Wolfpack cannot accept. The message is for the sender. */
public final class InvalidValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidValueException(String reason) {
        super(reason);
    }
}
