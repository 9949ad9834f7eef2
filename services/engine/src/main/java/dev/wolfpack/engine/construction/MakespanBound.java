package dev.wolfpack.engine.construction;

import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.problem.Order;
import java.util.Arrays;

/** A makespan that no plan can beat: the greatest of three relaxations, each of which respects calendars. */
public final class MakespanBound {
    private static final int MOST_PRICE_ROUNDS = 100;

    private final FlatProblem problem;
    /** Each option's earliest end if its order had the shop to itself. */
    private final long[] earliestEnd;
    /** Each machine's earliest start of any work at all. */
    private final long[] firstStart;

    private MakespanBound(FlatProblem problem) {
        this.problem = problem;
        earliestEnd = new long[problem.optionMachine.length];
        firstStart = new long[problem.machines];
        Arrays.fill(firstStart, FlatProblem.FAR);
    }

    public static long of(FlatProblem problem) {
        MakespanBound bound = new MakespanBound(problem);
        long end = problem.now;
        for (int order = 0; order < problem.orders; order++) {
            end = Math.max(end, bound.aloneInTheShop(order));
        }
        end = Math.max(end, bound.busiestMachine());
        long grain = bound.grain();
        long makespan = (bound.sharedLoad(end) - problem.now + grain - 1) / grain * grain;
        return Math.max(makespan, problem.source.committed().end() - problem.now);
    }

    /** A time that divides every end of a plan without needless waiting, so that the bound may be rounded up to it. */
    private long grain() {
        long grain = Scales.of(problem).tick();
        for (int m = 0; m < problem.machines; m++) {
            boolean unbroken = problem.source.machines().get(m).calendar().isAlwaysOpen();
            grain = unbroken ? Scales.divisor(grain, problem.source.freeAt(m) - problem.now) : 1;
        }
        for (Order order : problem.source.orders()) {
            grain = Scales.divisor(grain, Math.abs(order.readyAt() - problem.now));
        }
        for (long notBefore : problem.notBefore) {
            grain = Scales.divisor(grain, Math.abs(notBefore - problem.now));
        }
        return grain;
    }

    private long aloneInTheShop(int index) {
        Order order = problem.source.orders().get(index);
        int first = problem.source.firstOperation(index);
        long least = 0;
        for (int op = first; op <= problem.source.lastOperation(index); op++) {
            least = FlatProblem.FAR;
            for (int option = problem.firstOption[op]; option < problem.firstOption[op + 1]; option++) {
                int m = problem.optionMachine[option];
                long work = problem.optionWork[option];
                long arrival =
                        op == first ? order.readyAt() + problem.travelTime(order.location(), m) : soonestArrival(op, m);
                long start = problem.earliestStart(
                        op, m, work, Math.max(arrival, problem.notBefore[op]), problem.source.freeAt(m), 0);
                firstStart[m] = Math.min(firstStart[m], start);
                earliestEnd[option] = problem.end(m, start, work);
                least = Math.min(least, earliestEnd[option]);
            }
        }
        return least;
    }

    private long soonestArrival(int op, int m) {
        long arrival = FlatProblem.FAR;
        for (int from = problem.firstOption[op - 1]; from < problem.firstOption[op]; from++) {
            arrival = Math.min(arrival, earliestEnd[from] + problem.travelTime(problem.optionMachine[from], m));
        }
        return arrival;
    }

    /** The work that only one machine can do, and then the shortest rest of any of its orders. */
    private long busiestMachine() {
        long[] load = new long[problem.machines];
        long[] shortestRest = new long[problem.machines];
        Arrays.fill(shortestRest, FlatProblem.FAR);
        long rest = 0;
        for (int op = problem.operations - 1; op >= 0; op--) {
            rest = problem.nextStep[op] < problem.operations ? rest : 0;
            int first = problem.firstOption[op];
            if (problem.firstOption[op + 1] - first == 1) {
                int m = problem.optionMachine[first];
                load[m] += problem.optionWork[first];
                shortestRest[m] = Math.min(shortestRest[m], rest);
            }
            rest += Arrays.stream(problem.optionWork, first, problem.firstOption[op + 1])
                    .min()
                    .orElseThrow();
        }
        long end = problem.now;
        for (int m = 0; m < problem.machines; m++) {
            end = load[m] == 0 ? end : Math.max(end, problem.end(m, firstStart[m], load[m]) + shortestRest[m]);
        }
        return end;
    }

    /**
     * At any prices, the machines' open time must be worth as much as the work at its cheapest. Raising the price of
     * whichever machines that overfills tightens the bound.
     */
    private long sharedLoad(long known) {
        double[] price = new double[problem.machines];
        Arrays.fill(price, 1);
        long end = known;
        int rounds = Math.min(MOST_PRICE_ROUNDS, 10 + 200_000 / (problem.optionMachine.length + 1));
        for (int round = 0; round < rounds; round++) {
            long[] load = new long[problem.machines];
            double worth = cheapestWork(price, load) * (1 - 1e-9);
            end = firstEndWorth(price, worth, end);
            for (int m = 0; m < problem.machines; m++) {
                double fullness = (load[m] + 1.0) / (openUntil(m, end) + 1.0);
                price[m] *= StrictMath.exp(Math.min(1, fullness - 1) * 2 / (round + 4));
            }
        }
        return end;
    }

    private double cheapestWork(double[] price, long[] load) {
        double worth = 0;
        for (int op = 0; op < problem.operations; op++) {
            int best = problem.firstOption[op];
            double least = Double.MAX_VALUE;
            for (int option = best; option < problem.firstOption[op + 1]; option++) {
                double cost = price[problem.optionMachine[option]] * problem.optionWork[option];
                if (cost < least) {
                    least = cost;
                    best = option;
                }
            }
            load[problem.optionMachine[best]] += problem.optionWork[best];
            worth += least;
        }
        return worth;
    }

    private long firstEndWorth(double[] price, double worth, long from) {
        if (openWorth(price, from) >= worth) {
            return from;
        }
        long tooSoon = from;
        long step = Math.max(1, (from - problem.now) / 64);
        while (openWorth(price, tooSoon + step) < worth) {
            tooSoon += step;
            step *= 2;
        }
        long enough = tooSoon + step;
        while (enough - tooSoon > 1) {
            long middle = (tooSoon + enough) / 2;
            if (openWorth(price, middle) < worth) {
                tooSoon = middle;
            } else {
                enough = middle;
            }
        }
        return enough;
    }

    private double openWorth(double[] price, long end) {
        double worth = 0;
        for (int m = 0; m < problem.machines; m++) {
            worth += price[m] * openUntil(m, end);
        }
        return worth;
    }

    private long openUntil(int m, long end) {
        return firstStart[m] >= end ? 0 : problem.openBetween(m, firstStart[m], end);
    }
}
