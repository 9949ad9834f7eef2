/** OR-Tools CP-SAT on the paper's model, as a peer to compare with. Internal. */
@NullMarked
package dev.wolfpack.benchmarks.cpsat;

import org.jspecify.annotations.NullMarked;
