package dev.wolfpack.engine.search;

import dev.wolfpack.engine.construction.CheapestRoute;
import dev.wolfpack.engine.construction.MakespanBound;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Problem;
import java.util.Set;

/**
 * What no plan can beat, each objective taken alone.
 *
 * @param makespan milliseconds from the problem's present
 * @param energy kWh with every order on its cheapest route, and no standby or setups
 */
public record LowerBounds(long makespan, double energy) {

    public static LowerBounds of(Problem problem) {
        // The flat problem carries real power only when energy is an objective.
        FlatProblem flat = new FlatProblem(new Problem(
                problem.now(),
                problem.machines(),
                problem.orders(),
                problem.transport(),
                problem.standbyRule(),
                Set.of(Criterion.MAKESPAN, Criterion.ENERGY),
                problem.committed()));
        CheapestRoute route = new CheapestRoute(flat);
        int[] options = new int[flat.operations];
        double energy = problem.committed().energy().total();
        for (int order = 0; order < flat.orders; order++) {
            energy += route.find(order, flat.processingRate, options);
        }
        return new LowerBounds(MakespanBound.of(flat), energy);
    }
}
