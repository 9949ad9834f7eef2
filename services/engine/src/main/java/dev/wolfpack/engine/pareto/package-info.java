/** Dominance, ranking and quality indicators on points whose coordinates are all minimised. Internal. */
@NullMarked
package dev.wolfpack.engine.pareto;

import org.jspecify.annotations.NullMarked;
