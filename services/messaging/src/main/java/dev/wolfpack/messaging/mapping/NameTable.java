package dev.wolfpack.messaging.mapping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers names in the order of their first use, so that a record holds each once. */
final class NameTable {
    private final Map<String, Integer> indexes = new LinkedHashMap<>();

    int indexOf(String name) {
        return indexes.computeIfAbsent(name, absent -> indexes.size());
    }

    List<String> names() {
        return List.copyOf(indexes.keySet());
    }
}
