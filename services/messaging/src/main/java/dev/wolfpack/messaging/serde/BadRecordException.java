package dev.wolfpack.messaging.serde;

import org.apache.kafka.common.errors.SerializationException;

/** The bytes are not a value of this topic, and never will be. The message tells the sender what to change. */
public final class BadRecordException extends SerializationException {
    private static final long serialVersionUID = 1;

    public BadRecordException(String reason) {
        super(reason);
    }
}
