/** The {@code wolfpack} command: its sub-commands, exit codes and error messages. Internal. */
@NullMarked
package dev.wolfpack.cli;

import org.jspecify.annotations.NullMarked;
