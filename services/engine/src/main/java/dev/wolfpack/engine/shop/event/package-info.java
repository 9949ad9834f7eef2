/** What a plant can say about its shop, and the checks on it. Times are epoch milliseconds. Internal. */
@NullMarked
package dev.wolfpack.engine.shop.event;

import org.jspecify.annotations.NullMarked;
