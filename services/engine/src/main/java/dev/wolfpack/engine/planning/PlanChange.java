package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Solution;
import dev.wolfpack.engine.shop.Forecast;
import dev.wolfpack.engine.shop.OrderState;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.ReleasedPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How many operations a solution leaves, moves, adds and drops, against the released plan. */
record PlanChange(int left, int moved, int added, int dropped) {

    static PlanChange of(Situation situation, Solution solution) {
        Problem problem = situation.problem();
        int added = (int) IntStream.range(0, problem.operationCount())
                .filter(op -> problem.operation(op).released() == null)
                .count();
        int moved = solution.score().moved();
        int left = problem.operationCount() - added - moved;
        return new PlanChange(left, moved, added, stillToStart(situation.forecast()) - left - moved);
    }

    private static int stillToStart(Forecast forecast) {
        ReleasedPlan plan = forecast.snapshot().plan();
        Map<String, OrderState> orders = new HashMap<>();
        forecast.orders().forEach(order -> orders.put(order.order(), order));
        int count = 0;
        for (Placement placement : plan == null ? List.<Placement>of() : plan.placements()) {
            OrderState order = orders.get(placement.order());
            count += order != null && order.progressOf(placement.step()) == null ? 1 : 0;
        }
        return count;
    }

    boolean isNone() {
        return moved + added + dropped == 0;
    }

    /** Then the repair is mostly a first dispatch. */
    boolean isMostlyNew() {
        return added > left + moved;
    }

    String text() {
        return Words.count(moved, "operation") + " moved"
                + (added > 0 ? ", " + added + " added" : "")
                + (dropped > 0 ? ", " + dropped + " dropped" : "")
                + ".";
    }
}
