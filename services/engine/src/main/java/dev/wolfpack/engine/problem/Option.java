package dev.wolfpack.engine.problem;

/** One way to do an operation: an index into the problem's machines, and the open milliseconds it takes there. */
public record Option(int machine, long work) {}
