/** The problem as flat primitive arrays, and a schedule that is re-timed only where a move reaches. Internal. */
@NullMarked
package dev.wolfpack.engine.flat;

import org.jspecify.annotations.NullMarked;
