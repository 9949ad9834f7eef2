/** A schema registry with Confluent's REST API, for Avro, kept in a Kafka topic. Internal. */
@NullMarked
package dev.wolfpack.cli.embedded.registry;

import org.jspecify.annotations.NullMarked;
