/** The commands that talk to a running cluster: publish, tail and prioritize, and the flags that find it. Internal. */
@NullMarked
package dev.wolfpack.cli.cluster;

import org.jspecify.annotations.NullMarked;
