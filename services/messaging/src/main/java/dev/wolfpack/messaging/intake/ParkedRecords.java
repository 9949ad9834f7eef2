package dev.wolfpack.messaging.intake;

import dev.wolfpack.avro.stored.RawRecord;
import dev.wolfpack.messaging.store.AvroStore;
import dev.wolfpack.messaging.topics.Topic;
import java.util.ArrayList;
import java.util.List;

/** The queue of one topic's records that wait for the registry. It is in the store, as their offsets are committed. */
final class ParkedRecords {
    private final AvroStore store;
    private final String prefix;
    private long head;
    private long tail;

    ParkedRecords(AvroStore store, Topic<?> topic) {
        this.store = store;
        this.prefix = "parked/" + topic.shortName() + "/";
        var positions =
                store.keysUnder(prefix).stream().mapToLong(Long::parseLong).summaryStatistics();
        if (positions.getCount() > 0) {
            head = positions.getMin();
            tail = positions.getMax() + 1;
        }
    }

    boolean isEmpty() {
        return head == tail;
    }

    void add(RawRecord raw) {
        store.put(prefix + tail++, raw);
    }

    List<RawRecord> first(int count) {
        List<RawRecord> records = new ArrayList<>();
        for (long position = head; position < Math.min(tail, head + count); position++) {
            records.add(store.get(prefix + position, RawRecord.class).orElseThrow());
        }
        return records;
    }

    void removeFirst() {
        store.delete(prefix + head++);
    }
}
