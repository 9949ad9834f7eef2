/** Picks one solution of a front by the planners' priorities. Internal. */
@NullMarked
package dev.wolfpack.engine.choice;

import org.jspecify.annotations.NullMarked;
