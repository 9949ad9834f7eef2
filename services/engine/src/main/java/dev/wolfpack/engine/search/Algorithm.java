package dev.wolfpack.engine.search;

/** The searches on offer. */
public enum Algorithm {
    /** The default: a wolf pack of local searches. */
    WOLFPACK,
    /** MOWPA as published. */
    PAPER,
    /** The paper's baseline. */
    NSGA2
}
