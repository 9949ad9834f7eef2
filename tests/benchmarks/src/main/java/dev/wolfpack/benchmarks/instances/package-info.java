/** The problems that the benchmarks run on. Internal. */
@NullMarked
package dev.wolfpack.benchmarks.instances;

import org.jspecify.annotations.NullMarked;
