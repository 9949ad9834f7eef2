/** The catalogue of topics: their names, value types and settings. Supported API. */
@NullMarked
package dev.wolfpack.messaging.topics;

import org.jspecify.annotations.NullMarked;
