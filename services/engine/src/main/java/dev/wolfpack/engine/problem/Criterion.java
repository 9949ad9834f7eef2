package dev.wolfpack.engine.problem;

/** What schedules are compared by. Less is better in each. */
public enum Criterion {
    MAKESPAN,
    ENERGY,
    TARDINESS,
    DISRUPTION
}
