/** Avro values in Confluent's wire format. Supported API. */
@NullMarked
package dev.wolfpack.messaging.serde;

import org.jspecify.annotations.NullMarked;
