/** What every search algorithm takes and gives. Internal. */
@NullMarked
package dev.wolfpack.engine.optimizer;

import org.jspecify.annotations.NullMarked;
