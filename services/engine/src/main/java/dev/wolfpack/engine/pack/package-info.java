/** The default search: a pack of annealing wolves around an archive of leaders. Internal. */
@NullMarked
package dev.wolfpack.engine.pack;

import org.jspecify.annotations.NullMarked;
