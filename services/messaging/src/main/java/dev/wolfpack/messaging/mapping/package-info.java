/** Translates between the Avro contracts and the engine's records. Internal. */
@NullMarked
package dev.wolfpack.messaging.mapping;

import org.jspecify.annotations.NullMarked;
