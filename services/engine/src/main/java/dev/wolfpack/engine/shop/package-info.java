/** A shop's state as a pure fold over its journal, and the snapshots cut from it. Internal. */
@NullMarked
package dev.wolfpack.engine.shop;

import org.jspecify.annotations.NullMarked;
