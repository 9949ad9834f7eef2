package dev.wolfpack.engine.shop;

/** Where and when a plan has an operation. A setup runs from {@code setupStart}; without one that is the start. */
public record Placement(String order, int step, String machine, long setupStart, long start, long end) {}
