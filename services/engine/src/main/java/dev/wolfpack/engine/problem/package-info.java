/** One scheduling problem, the plans that answer it, and the plain rules that check and score them. Internal. */
@NullMarked
package dev.wolfpack.engine.problem;

import org.jspecify.annotations.NullMarked;
