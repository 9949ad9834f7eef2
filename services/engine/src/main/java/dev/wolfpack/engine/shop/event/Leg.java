package dev.wolfpack.engine.shop.event;

/** The delay and power of carrying a workpiece from one machine to another, in this direction only. */
public record Leg(String from, String to, long millis, double kw) {}
