package dev.wolfpack.decision;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wolfpack.avro.KafkaHeader;
import dev.wolfpack.avro.Origin;
import dev.wolfpack.avro.stored.RawRecord;
import dev.wolfpack.messaging.intake.Outgoing;
import dev.wolfpack.messaging.intake.RawRecords;
import dev.wolfpack.messaging.intake.TooLargeException;
import java.util.List;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.processor.api.Record;

/** Carries a record unchanged to its shop's partition, so that a rejection there can still return what was sent. */
final class Rekeying {
    /** Added last, in this order. The origin reads "topic partition offset". */
    private static final String KEY_HEADER = "wolfpack.key";

    private static final String ORIGIN_HEADER = "wolfpack.origin";
    /** What Kafka adds to a header at most. */
    private static final int HEADER_OVERHEAD = 10;

    private Rekeying() {}

    /** @throws TooLargeException if the record with its headers exceeds the limit */
    static Record<String, Outgoing> byShop(String shopId, RawRecord raw, long now, int recordLimit) {
        Origin origin = raw.getOrigin();
        String where = origin.getTopic() + " " + origin.getPartition() + " " + origin.getOffset();
        Headers headers = RawRecords.headersOf(raw)
                .add(KEY_HEADER, RawRecords.bytes(raw.getKey()))
                .add(ORIGIN_HEADER, where.getBytes(UTF_8));
        byte[] value = requireNonNull(RawRecords.bytes(raw.getValue()));
        int size = value.length;
        for (Header header : headers) {
            size += HEADER_OVERHEAD
                    + header.key().getBytes(UTF_8).length
                    + (header.value() == null ? 0 : header.value().length);
        }
        if (size > recordLimit) {
            throw new TooLargeException("PrioritiesEvent with its key and headers", size, recordLimit);
        }
        return new Record<>(shopId, new Outgoing(DecisionTopology.BY_SHOP, value), now, headers);
    }

    static RawRecord asSent(RawRecord rekeyed) {
        List<KafkaHeader> headers = rekeyed.getHeaders();
        int own = headers.size() - 2;
        String[] where = UTF_8.decode(headers.get(own + 1).getValue().duplicate())
                .toString()
                .split(" ", 3);
        Origin origin = new Origin(where[0], Integer.parseInt(where[1]), Long.parseLong(where[2]));
        return new RawRecord(origin, headers.get(own).getValue(), rekeyed.getValue(), headers.subList(0, own));
    }
}
