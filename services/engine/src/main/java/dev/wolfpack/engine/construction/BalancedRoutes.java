package dev.wolfpack.engine.construction;

import dev.wolfpack.engine.flat.FlatProblem;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * The cheapest routes whose loads fit under a cap. Orders take turns to choose, and a machine's time grows dearer as
 * it fills. If nothing fits, prices swamp energy and the loads come out as low and even as they can.
 */
public final class BalancedRoutes {
    private static final int ROUNDS = 8;
    private static final double STEEPEST = 40;

    private BalancedRoutes() {}

    /** Writes each operation's option. Stops early, with complete routes, once {@code stop} says so. */
    public static void choose(
            FlatProblem problem, Scales scales, long cap, RandomGenerator random, BooleanSupplier stop, int[] options) {
        CheapestRoute route = new CheapestRoute(problem);
        double[] capacity = new double[problem.machines];
        for (int m = 0; m < problem.machines; m++) {
            capacity[m] = Math.max(scales.work(), (double) problem.openBetween(m, problem.source.freeAt(m), cap));
        }
        long[] load = new long[problem.machines];
        double[] rate = new double[problem.machines];
        // With few operations a machine, one order's choice would swing steep prices wildly.
        double steepest = Math.min(STEEPEST, 2 + 0.5 * problem.operations / problem.machines);
        for (int round = 0; round < ROUNDS; round++) {
            double steepness = steepest * (round + 1) / ROUNDS;
            for (int m = 0; m < problem.machines; m++) {
                rate[m] = rate(problem, scales, m, steepness, load[m] / capacity[m]);
            }
            int offset = random.nextInt(problem.orders);
            for (int turn = 0; turn < problem.orders; turn++) {
                if (round > 0 && stop.getAsBoolean()) {
                    return;
                }
                int order = (turn + offset) % problem.orders;
                for (int sign = round == 0 ? 1 : -1; sign <= 1; sign += 2) {
                    if (sign > 0) {
                        route.find(order, rate, options);
                    }
                    for (int op = problem.source.firstOperation(order);
                            op <= problem.source.lastOperation(order);
                            op++) {
                        int m = problem.optionMachine[options[op]];
                        load[m] += sign * problem.optionWork[options[op]];
                        rate[m] = rate(problem, scales, m, steepness, load[m] / capacity[m]);
                    }
                }
            }
        }
    }

    private static double rate(FlatProblem problem, Scales scales, int m, double steepness, double fullness) {
        return problem.processingRate[m] + scales.power() * StrictMath.exp(Math.min(200, steepness * (fullness - 1)));
    }
}
