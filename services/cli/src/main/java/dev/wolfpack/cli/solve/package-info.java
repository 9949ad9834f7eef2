/** The solve command: one snapshot from files, searched without Kafka. Internal. */
@NullMarked
package dev.wolfpack.cli.solve;

import org.jspecify.annotations.NullMarked;
