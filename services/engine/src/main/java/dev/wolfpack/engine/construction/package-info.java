/** Builds whole plans in one pass: the minimal repair, and fresh starts for the search. Internal. */
@NullMarked
package dev.wolfpack.engine.construction;

import org.jspecify.annotations.NullMarked;
