package dev.wolfpack.engine.search;

import dev.wolfpack.engine.problem.Solution;
import java.util.List;

/**
 * A search's answer.
 *
 * @param solutions never empty; by rising makespan; none dominated or repeated in the problem's objectives, and in
 *     disruption too where there is a released plan
 * @param evaluations the budget that, with the same seed, gives these solutions again
 */
public record SearchResult(List<Solution> solutions, long evaluations, LowerBounds bounds) {}
