/** A client of Confluent's schema registry API. Supported API, as far as the serde needs it. */
@NullMarked
package dev.wolfpack.messaging.registry;

import org.jspecify.annotations.NullMarked;
