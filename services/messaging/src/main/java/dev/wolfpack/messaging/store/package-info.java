/** Keeps Avro records in Kafka Streams stores, in a format that later versions can read. Internal. */
@NullMarked
package dev.wolfpack.messaging.store;

import org.jspecify.annotations.NullMarked;
