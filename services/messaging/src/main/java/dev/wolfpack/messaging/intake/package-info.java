/** How the services read and write topics, so that no record and no registry outage can stop them. Internal. */
@NullMarked
package dev.wolfpack.messaging.intake;

import org.jspecify.annotations.NullMarked;
