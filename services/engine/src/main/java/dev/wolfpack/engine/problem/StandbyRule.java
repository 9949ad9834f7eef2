package dev.wolfpack.engine.problem;

/** When a machine that has work in the plan counts as switched on. */
public enum StandbyRule {
    /** From its first start to its last end. */
    BETWEEN_OPERATIONS,
    /** From the plan's start to its last end. */
    FROM_START,
    /** From the plan's start to the makespan. */
    WHOLE_HORIZON
}
