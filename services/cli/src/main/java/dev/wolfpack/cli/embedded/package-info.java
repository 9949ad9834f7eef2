/** A real Kafka broker and a schema registry inside this JVM, on loopback, with their data folder. Internal. */
@NullMarked
package dev.wolfpack.cli.embedded;

import org.jspecify.annotations.NullMarked;
