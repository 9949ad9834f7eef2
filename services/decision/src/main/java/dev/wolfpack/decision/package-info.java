/** The decision service: picks a schedule from each front by the planners' priorities. Internal. */
@NullMarked
package dev.wolfpack.decision;

import org.jspecify.annotations.NullMarked;
