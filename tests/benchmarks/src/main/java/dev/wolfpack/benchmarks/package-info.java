/** Measures the searches, one section at a time, and reports in Markdown. Internal. */
@NullMarked
package dev.wolfpack.benchmarks;

import org.jspecify.annotations.NullMarked;
