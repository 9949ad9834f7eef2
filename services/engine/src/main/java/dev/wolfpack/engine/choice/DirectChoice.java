package dev.wolfpack.engine.choice;

/** A planner's pick: an index into the solutions of the front with this id. */
public record DirectChoice(String frontId, int solution) {}
