package dev.wolfpack.messaging.intake;

/** A record was held back, because sending it would abort the transaction of every shop. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int bytes;

    public TooLargeException(String what, int bytes, int limit) {
        super(("The %s takes %d bytes, and the record limit is %d. Raise the record limit and the topics'"
                        + " max.message.bytes, or send less.")
                .formatted(what, bytes, limit));
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }
}
