package dev.wolfpack.engine.choice;

import dev.wolfpack.engine.problem.Criterion;

/** On Saaty's scale from 1/9 to 9, {@code criterion} matters {@code ratio} times as much as {@code over}. */
public record Judgement(Criterion criterion, Criterion over, double ratio) {}
