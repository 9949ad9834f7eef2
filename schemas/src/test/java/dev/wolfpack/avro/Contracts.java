package dev.wolfpack.avro;

import dev.wolfpack.avro.stored.PrioritiesHistory;
import dev.wolfpack.avro.stored.RawRecord;
import dev.wolfpack.avro.stored.ShopCheckpoint;
import dev.wolfpack.avro.stored.ShopDebt;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;

/** The schemas that are written to topics and stores. */
final class Contracts {
    private Contracts() {}

    static List<Schema> roots() {
        return List.of(
                OrderEvent.SCHEMA$,
                MachineEvent.SCHEMA$,
                PrioritiesEvent.SCHEMA$,
                JournalEntry.SCHEMA$,
                Snapshot.SCHEMA$,
                Front.SCHEMA$,
                Schedule.SCHEMA$,
                Rejection.SCHEMA$,
                RawRecord.SCHEMA$,
                ShopCheckpoint.SCHEMA$,
                ShopDebt.SCHEMA$,
                PrioritiesHistory.SCHEMA$);
    }

    /** Every schema of this type that the roots contain. */
    static List<Schema> all(Schema.Type type) {
        Set<Schema> found = new LinkedHashSet<>();
        roots().forEach(root -> collect(root, found));
        return found.stream().filter(schema -> schema.getType() == type).toList();
    }

    private static void collect(Schema schema, Set<Schema> found) {
        if (found.add(schema)) {
            switch (schema.getType()) {
                case RECORD -> schema.getFields().forEach(field -> collect(field.schema(), found));
                case UNION -> schema.getTypes().forEach(branch -> collect(branch, found));
                case ARRAY -> collect(schema.getElementType(), found);
                case MAP -> collect(schema.getValueType(), found);
                default -> {}
            }
        }
    }
}
