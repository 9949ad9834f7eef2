package dev.wolfpack.cli.embedded.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** What a subject's next schema owes to its earlier ones. */
enum Compatibility {
    NONE(false, false, false),
    BACKWARD(true, false, false),
    BACKWARD_TRANSITIVE(true, false, true),
    FORWARD(false, true, false),
    FORWARD_TRANSITIVE(false, true, true),
    FULL(true, true, false),
    FULL_TRANSITIVE(true, true, true);

    private final boolean readsOld;
    private final boolean readByOld;
    private final boolean transitive;

    Compatibility(boolean readsOld, boolean readByOld, boolean transitive) {
        this.readsOld = readsOld;
        this.readByOld = readByOld;
        this.transitive = transitive;
    }

    static Compatibility named(String name) {
        return Arrays.stream(values())
                .filter(level -> level.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new RegistryError(
                        RegistryError.INVALID_LEVEL,
                        "'" + name + "' is not a compatibility level. Use one of " + Arrays.toString(values()) + "."));
    }

    /** Why the candidate may not follow these versions, oldest first; empty if it may. */
    List<String> faults(Schema candidate, List<Version> earlier) {
        List<String> faults = new ArrayList<>();
        for (Version old : earlier.subList(transitive ? 0 : Math.max(0, earlier.size() - 1), earlier.size())) {
            if (readsOld) {
                addFaults(faults, "It cannot read version " + old.number(), candidate, old.schema());
            }
            if (readByOld) {
                addFaults(faults, "Version " + old.number() + " cannot read it", old.schema(), candidate);
            }
        }
        return faults;
    }

    private static void addFaults(List<String> faults, String lead, Schema reader, Schema writer) {
        SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities()
                .forEach(fault -> faults.add("%s: %s (%s) at %s."
                        .formatted(lead, fault.getType(), fault.getMessage(), fault.getLocation())));
    }
}
