/** Shows fronts and schedules as text and JSON, and a search's progress. Internal. */
@NullMarked
package dev.wolfpack.cli.report;

import org.jspecify.annotations.NullMarked;
