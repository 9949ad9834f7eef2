package dev.wolfpack.engine.shop;

import dev.wolfpack.engine.shop.event.Leg;

/** The newest statement about a transport leg. */
public record LegState(Leg leg, long statedAt) {}
