package dev.wolfpack.engine.shop.event;

/**
 * One statement about a shop.
 *
 * @param eventId unique within the shop; a repeat changes nothing
 * @param occurredAt when it became true; also the time of a start, a completion, a breakdown or a repair
 */
public record ShopEvent(String eventId, String shopId, long occurredAt, EventBody body) {}
