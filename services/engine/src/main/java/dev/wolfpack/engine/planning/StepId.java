package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.shop.Placement;

/** Names one operation. */
record StepId(String order, int step) {
    static StepId of(Placement placement) {
        return new StepId(placement.order(), placement.step());
    }
}
