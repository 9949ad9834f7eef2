package dev.wolfpack.engine.search;

import dev.wolfpack.engine.optimizer.Budget;

/** How to search. The thread count changes the speed, never the result of a given number of evaluations. */
public record SearchSettings(Algorithm algorithm, long seed, Budget budget, int threads) {}
