package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.shop.OrderState;
import dev.wolfpack.engine.shop.Pin;
import dev.wolfpack.engine.shop.event.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open step that can be scheduled.
 *
 * @param usable the alternatives that its pin and the machines' state leave
 * @param pin a planner's pin, if one is in force
 */
record Task(
        OrderState order,
        Step step,
        List<Step.Alternative> usable,
        @Nullable Pin pin) {

    StepId id() {
        return new StepId(order.order(), step.number());
    }
}
