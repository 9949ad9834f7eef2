package dev.wolfpack.messaging.intake;

import static java.util.Objects.requireNonNull;

import dev.wolfpack.avro.stored.RawRecord;
import dev.wolfpack.messaging.registry.RegistryUnavailableException;
import dev.wolfpack.messaging.serde.ConfluentSerde;
import dev.wolfpack.messaging.store.AvroStore;
import dev.wolfpack.messaging.topics.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decodes one topic's records and hands them on in order. What cannot be read, and what the handler throws at, is
 * rejected. A record whose schema must be fetched is parked in the store with all that follow it, while another thread
 * asks the registry until it answers. So an outage holds up no transaction and rejects nothing.
 */
public final class Inbox<V extends SpecificRecord> {
    private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
    private static final int BATCH = 200;
    private static final long FIRST_RETRY_MILLIS = 250;
    private static final long LONGEST_RETRY_MILLIS = 10_000;

    /** A parked record's value, or why it has none. */
    private record Decoded<V>(
            RawRecord raw, @Nullable V value, @Nullable RuntimeException failure) {}

    private final ConfluentSerde<V> serde;
    private final Executor lookups;
    private final ProcessorContext<String, Outgoing> context;
    private final Outbox outbox;
    private final ParkedRecords parked;
    private final BiConsumer<V, RawRecord> handler;
    private final Pulse pulse;
    private @Nullable CompletableFuture<List<Decoded<V>>> lookup;
    private long retryAt;
    private long retryMillis = FIRST_RETRY_MILLIS;

    public Inbox(
            Topic<V> topic,
            Channels channels,
            ProcessorContext<String, Outgoing> context,
            AvroStore store,
            BiConsumer<V, RawRecord> handler) {
        this.serde = channels.serdes().of(topic);
        this.lookups = channels.lookups();
        this.context = context;
        this.outbox = new Outbox(channels, context);
        this.parked = new ParkedRecords(store, topic);
        this.handler = handler;
        this.pulse = new Pulse(context, this::drain);
        if (!parked.isEmpty()) {
            pulse.start();
        }
    }

    public void accept(RawRecord raw) {
        if (parked.isEmpty()) {
            Optional<V> value;
            try {
                value = serde.decodeIfKnown(RawRecords.headersOf(raw), RawRecords.bytes(raw.getValue()));
            } catch (RuntimeException unreadable) {
                outbox.reject(raw, null, unreadable);
                return;
            }
            if (value.isPresent()) {
                handOn(value.get(), raw);
                return;
            }
        }
        parked.add(raw);
        pulse.start();
    }

    private void handOn(V value, RawRecord raw) {
        try {
            handler.accept(value, raw);
        } catch (RuntimeException | AssertionError failure) {
            outbox.reject(raw, value, failure);
        }
    }

    private void drain() {
        if (lookup != null && lookup.isDone()) {
            lookup.join().forEach(this::unpark);
            lookup = null;
        }
        if (parked.isEmpty()) {
            pulse.stop();
        } else if (lookup == null && context.currentSystemTimeMs() >= retryAt) {
            List<RawRecord> batch = parked.first(BATCH);
            lookup = CompletableFuture.supplyAsync(() -> decodeUntilOutage(batch), lookups);
        }
    }

    private void unpark(Decoded<V> decoded) {
        if (decoded.failure() instanceof RegistryUnavailableException outage) {
            LOG.warn(
                    "Records of {} wait for the registry. {}",
                    decoded.raw().getOrigin().getTopic(),
                    outage.getMessage());
            retryAt = context.currentSystemTimeMs() + retryMillis;
            retryMillis = Math.min(2 * retryMillis, LONGEST_RETRY_MILLIS);
            return;
        }
        retryMillis = FIRST_RETRY_MILLIS;
        parked.removeFirst();
        if (decoded.failure() != null) {
            outbox.reject(decoded.raw(), null, decoded.failure());
        } else {
            handOn(requireNonNull(decoded.value()), decoded.raw());
        }
    }

    private List<Decoded<V>> decodeUntilOutage(List<RawRecord> batch) {
        List<Decoded<V>> results = new ArrayList<>();
        for (RawRecord raw : batch) {
            try {
                V value = serde.decode(RawRecords.headersOf(raw), RawRecords.bytes(raw.getValue()));
                results.add(new Decoded<>(raw, value, null));
            } catch (RuntimeException failure) {
                results.add(new Decoded<>(raw, null, failure));
                if (failure instanceof RegistryUnavailableException) {
                    break;
                }
            }
        }
        return results;
    }
}
