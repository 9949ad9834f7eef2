/** The commands that run Wolfpack's services: up and service. Internal. */
@NullMarked
package dev.wolfpack.cli.hosting;

import org.jspecify.annotations.NullMarked;
