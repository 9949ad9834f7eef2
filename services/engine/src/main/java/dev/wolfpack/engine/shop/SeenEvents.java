package dev.wolfpack.engine.shop;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The latest event ids, as 64-bit fingerprints so that they cost eight bytes each to store. */
final class SeenEvents {
    static final int REMEMBERED = 20_000;

    private final Set<Long> fingerprints;

    SeenEvents(List<Long> stored) {
        fingerprints = new LinkedHashSet<>(stored);
    }

    boolean contains(String eventId) {
        return fingerprints.contains(fingerprint(eventId));
    }

    void add(String eventId) {
        fingerprints.add(fingerprint(eventId));
        if (fingerprints.size() > REMEMBERED) {
            fingerprints.remove(fingerprints.iterator().next());
        }
    }

    List<Long> stored() {
        return List.copyOf(fingerprints);
    }

    /** FNV-1a. Checkpoints hold its results, so it can never change. */
    private static long fingerprint(String eventId) {
        long hash = 0xcbf29ce484222325L;
        for (byte part : eventId.getBytes(StandardCharsets.UTF_8)) {
            hash = (hash ^ (part & 0xff)) * 0x100000001b3L;
        }
        return hash;
    }
}
