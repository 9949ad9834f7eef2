package dev.wolfpack.engine.problem;

/** The epoch milliseconds from {@code from} up to, but without, {@code to}. */
public record Interval(long from, long to) {}
