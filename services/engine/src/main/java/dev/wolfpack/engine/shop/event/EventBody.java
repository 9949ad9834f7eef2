package dev.wolfpack.engine.shop.event;

/** What an event says. */
public sealed interface EventBody permits OrderEvent, MachineEvent {}
