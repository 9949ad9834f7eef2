package dev.wolfpack.messaging.cluster;

import dev.wolfpack.messaging.serde.ConfluentSerde;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** A record as it was read. Its value is decoded on demand, so that other shops' records cost nothing. */
public record Delivery<V extends SpecificRecord>(ConsumerRecord<String, byte[]> raw, ConfluentSerde<V> serde) {

    public @Nullable String key() {
        return raw.key();
    }

    /** Throws as {@link ConfluentSerde#decode} does. */
    public V value() {
        return serde.decode(raw.headers(), raw.value());
    }
}
