/** Connects to a Kafka cluster and its registry: settings, set-up, plain readers and writers. Internal. */
@NullMarked
package dev.wolfpack.messaging.cluster;

import org.jspecify.annotations.NullMarked;
