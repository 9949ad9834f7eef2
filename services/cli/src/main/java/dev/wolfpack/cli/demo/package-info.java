/** The demo: an example shop, and a morning in it played through Kafka. Internal. */
@NullMarked
package dev.wolfpack.cli.demo;

import org.jspecify.annotations.NullMarked;
