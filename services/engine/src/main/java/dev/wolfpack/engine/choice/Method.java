package dev.wolfpack.engine.choice;

/** How the solutions of a front are scored. */
public enum Method {
    /** The paper's. It leans to an end of the front. */
    GREY_RELATIONAL,
    /** Weighted Tchebycheff: the solution whose worst weighted shortfall is least. */
    COMPROMISE
}
