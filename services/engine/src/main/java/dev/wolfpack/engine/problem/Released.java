package dev.wolfpack.engine.problem;

/**
 * Where the released plan has an operation.
 *
 * @param machine an index into the problem's machines; it need not be an option any more, and is -1 if it is gone
 */
public record Released(int machine, long start) {}
