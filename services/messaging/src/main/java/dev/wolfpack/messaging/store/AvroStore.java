package dev.wolfpack.messaging.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wolfpack.messaging.serde.GeneratedClasses;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/**
 * Avro records by key, in one state store. A value is in Avro's single-object encoding and its schema lies in the same
 * store, so any later version can read it, and without the registry. Values are cut into parts, so that none is too
 * large for the changelog. The keys {@code schema/...} and {@code part/...} are taken.
 */
public final class AvroStore {
    private static final int PART_BYTES = 64 << 10;

    private final KeyValueStore<String, byte[]> store;
    private final Map<Class<?>, BinaryMessageEncoder<SpecificRecord>> encoders = new HashMap<>();
    private final Map<Class<?>, BinaryMessageDecoder<?>> decoders = new HashMap<>();

    public AvroStore(KeyValueStore<String, byte[]> store) {
        GeneratedClasses.trust();
        this.store = store;
    }

    /** In memory with a changelog: after a crash, exactly-once discards local files anyway. */
    public static StoreBuilder<KeyValueStore<String, byte[]>> named(String name) {
        return Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(name), Serdes.String(), Serdes.ByteArray());
    }

    /** Returns the value's size in bytes. */
    public int put(String key, SpecificRecord value) {
        ByteBuffer bytes;
        try {
            bytes = encoders.computeIfAbsent(value.getClass(), absent -> encoderOf(value))
                    .encode(value);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        int size = bytes.remaining();
        int parts = (size + PART_BYTES - 1) / PART_BYTES;
        deleteParts(key, parts);
        for (int part = 0; part < parts; part++) {
            byte[] piece = new byte[Math.min(PART_BYTES, bytes.remaining())];
            bytes.get(piece);
            store.put(partKey(key, part), piece);
        }
        return size;
    }

    public <V extends SpecificRecord> Optional<V> get(String key, Class<V> type) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        int part = 0;
        for (byte[] piece = store.get(key); piece != null; piece = store.get(partKey(key, ++part))) {
            whole.writeBytes(piece);
        }
        if (part == 0) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    type.cast(decoders.computeIfAbsent(type, this::decoderOf).decode(whole.toByteArray())));
        } catch (IOException damaged) {
            throw new UncheckedIOException("The stored value '" + key + "' is damaged", damaged);
        }
    }

    /** The size of a value in bytes, or 0 if there is none. */
    public int sizeOf(String key) {
        int size = 0;
        int part = 0;
        for (byte[] piece = store.get(key); piece != null; piece = store.get(partKey(key, ++part))) {
            size += piece.length;
        }
        return size;
    }

    public void delete(String key) {
        deleteParts(key, 0);
    }

    /** What follows the prefix in each key that has it, in order. */
    public List<String> keysUnder(String prefix) {
        List<String> keys = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> scan =
                store.prefixScan(prefix, Serdes.String().serializer())) {
            scan.forEachRemaining(entry -> keys.add(entry.key.substring(prefix.length())));
        }
        return keys;
    }

    private void deleteParts(String key, int from) {
        for (int part = from; store.get(partKey(key, part)) != null; part++) {
            store.delete(partKey(key, part));
        }
    }

    private BinaryMessageEncoder<SpecificRecord> encoderOf(SpecificRecord value) {
        Schema schema = value.getSchema();
        store.putIfAbsent(
                schemaKey(SchemaNormalization.parsingFingerprint64(schema)),
                SchemaNormalization.toParsingForm(schema).getBytes(UTF_8));
        return new BinaryMessageEncoder<>(SpecificData.getForClass(value.getClass()), schema);
    }

    private BinaryMessageDecoder<?> decoderOf(Class<?> type) {
        SpecificData model = SpecificData.getForClass(type);
        return new BinaryMessageDecoder<>(model, model.getSchema(type), this::storedSchema);
    }

    private @Nullable Schema storedSchema(long fingerprint) {
        byte[] text = store.get(schemaKey(fingerprint));
        return text == null ? null : new Schema.Parser().parse(new String(text, UTF_8));
    }

    private static String schemaKey(long fingerprint) {
        return "schema/" + Long.toHexString(fingerprint);
    }

    private static String partKey(String key, int part) {
        return part == 0 ? key : "part/" + part + "/" + key;
    }
}
