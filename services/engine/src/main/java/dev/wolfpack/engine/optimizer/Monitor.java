package dev.wolfpack.engine.optimizer;

/** Watches and cancels a running search. Any of its threads may call. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** Asked very often, so keep it to reading a flag. */
    default boolean cancelled() {
        return false;
    }

    /** Told often, with the share of the budget used, from 0 to 1. */
    default void progress(double share, long evaluations, int frontSize) {}
}
