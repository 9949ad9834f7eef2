package dev.wolfpack.engine.problem;

import java.time.DayOfWeek;
import java.time.LocalTime;

/** A weekly opening in local time. It ends on the next day when {@code to} is not after {@code from}. */
public record Shift(DayOfWeek day, LocalTime from, LocalTime to) {}
