package dev.wolfpack.engine.pack;

/** The parts of the search that can be switched off, so that a benchmark can show what each is worth. */
public enum Behaviour {
    /** Moving any one operation, or trading machines between two. */
    WANDERING,
    /** Moving several steps of an order at once, to other machines or another time. */
    REROUTING,
    /** Moving the operations that hold up the makespan, a late order or an idle machine. */
    SIEGE,
    /** Starting a hunt from the best leader for it, and not from where the wolf stands. */
    CALLING,
    /** Starting a hunt from a newly built schedule. */
    RENEWAL,
    /** Switching machines on as late as possible. */
    STANDBY_TIMING,
    /** Aiming hunts at the front's ends and gaps, and not at the leaders that it has. */
    STEERING
}
