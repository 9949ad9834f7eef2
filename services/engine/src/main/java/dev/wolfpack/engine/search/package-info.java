/** The way in to searching: pick an algorithm, get a validated front. Internal. */
@NullMarked
package dev.wolfpack.engine.search;

import org.jspecify.annotations.NullMarked;
