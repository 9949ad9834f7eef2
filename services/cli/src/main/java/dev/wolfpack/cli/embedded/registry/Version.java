package dev.wolfpack.cli.embedded.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.apache.avro.Schema;

/** One schema under one subject. The text is kept as stored, so that the GUID never changes. */
record Version(String subject, int number, int id, String text, Schema schema) {

    UUID guid() {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
    }
}
