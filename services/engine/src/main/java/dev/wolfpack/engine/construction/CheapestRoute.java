package dev.wolfpack.engine.construction;

import dev.wolfpack.engine.flat.FlatProblem;

/** An order's cheapest choice of machines, transport included: a shortest path through its steps. */
public final class CheapestRoute {
    private final FlatProblem problem;
    private final double[] costUpTo;
    private final int[] cameFrom;

    public CheapestRoute(FlatProblem problem) {
        this.problem = problem;
        costUpTo = new double[problem.optionMachine.length];
        cameFrom = new int[problem.optionMachine.length];
    }

    /**
     * Writes the route into {@code options} and returns its cost.
     *
     * @param rate each machine's cost per millisecond of work
     */
    public double find(int order, double[] rate, int[] options) {
        int first = problem.source.firstOperation(order);
        int last = problem.source.lastOperation(order);
        int location = problem.source.orders().get(order).location();
        int best = FlatProblem.NONE;
        for (int op = first; op <= last; op++) {
            best = problem.firstOption[op];
            for (int option = problem.firstOption[op]; option < problem.firstOption[op + 1]; option++) {
                int m = problem.optionMachine[option];
                double arriving = op == first ? problem.travelEnergy(location, m) : cheapestArrival(op, option);
                costUpTo[option] = arriving + rate[m] * problem.optionWork[option];
                best = costUpTo[option] < costUpTo[best] ? option : best;
            }
        }
        for (int op = last, option = best; op >= first; op--) {
            options[op] = option;
            option = cameFrom[option];
        }
        return costUpTo[best];
    }

    private double cheapestArrival(int op, int option) {
        double least = Double.POSITIVE_INFINITY;
        cameFrom[option] = problem.firstOption[op - 1];
        for (int from = problem.firstOption[op - 1]; from < problem.firstOption[op]; from++) {
            double cost =
                    costUpTo[from] + problem.travelEnergy(problem.optionMachine[from], problem.optionMachine[option]);
            if (cost < least) {
                least = cost;
                cameFrom[option] = from;
            }
        }
        return least;
    }
}
