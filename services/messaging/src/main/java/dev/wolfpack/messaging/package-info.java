/** How Wolfpack talks to Kafka and the schema registry. Each sub-package says whether it is supported API. */
@NullMarked
package dev.wolfpack.messaging;

import org.jspecify.annotations.NullMarked;
