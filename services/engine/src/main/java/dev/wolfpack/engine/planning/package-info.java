/** From a snapshot to a front, and from a front to the schedule that is released and explained. Internal. */
@NullMarked
package dev.wolfpack.engine.planning;

import org.jspecify.annotations.NullMarked;
