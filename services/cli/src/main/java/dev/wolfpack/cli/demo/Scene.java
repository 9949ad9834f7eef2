package dev.wolfpack.cli.demo;

import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.shop.event.EventBody;
import java.util.List;

/** One step of the demo's story. */
sealed interface Scene {
    String caption();

    /** Something happens in the shop. */
    record Events(String caption, long time, List<EventBody> bodies) implements Scene {}

    /** A planner changes what matters. */
    record Wish(String caption, Priorities priorities) implements Scene {}
}
