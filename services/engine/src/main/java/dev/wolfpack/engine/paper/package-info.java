/**
 * The multi-objective wolf pack algorithm (MOWPA) of Li and others, Applied Sciences 13 (2023) 8535, as published,
 * and its baseline NSGA-II. Section and table numbers are the paper's. Internal.
 */
@NullMarked
package dev.wolfpack.engine.paper;

import org.jspecify.annotations.NullMarked;
