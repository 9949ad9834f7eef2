/** The solver service: events go into a journal, and each snapshot of a shop gets its fronts. Internal. */
@NullMarked
package dev.wolfpack.solver;

import org.jspecify.annotations.NullMarked;
