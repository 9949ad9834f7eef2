package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.choice.Choice;

/**
 * Why a schedule is the one released.
 *
 * @param choice what the priorities prefer on the front; released unless the outcome is KEPT or REPAIRED
 * @param gain the weighted relative gain on offer over the repaired plan, 0.05 for 5%
 * @param provisional no improved front has been judged by these priorities, so the next one's choice is released
 * @param byPlanner the plan is a planner's direct choice, and stays until it has to move or priorities change
 */
public record Reasons(
        Outcome outcome, Choice choice, double gain, boolean provisional, boolean byPlanner, String text) {

    public enum Outcome {
        /** The shop had no schedule. */
        FIRST,
        /** Every operation keeps its machine and start, and none is added or dropped. */
        KEPT,
        /** The plan before, changed no more than the events require. */
        REPAIRED,
        /** A search found a plan that is worth the change. */
        IMPROVED,
        /** The priorities changed. */
        PRIORITIZED
    }
}
