package dev.wolfpack.engine.construction;

import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Sequences given routes as a foreman would: the machine that can start soonest takes, of what has arrived, the
 * operation with the least slack. No machine idles while work waits for it.
 */
public final class Dispatch {
    private final FlatProblem problem;
    private final int[] option;
    private final double[] latestStart;
    private final long[] arrival;
    private final int[] nextWaiting;
    private final int[] firstWaiting;
    private final int[] lastDone;
    private final long[] free;
    private final long[] soonest;

    private Dispatch(FlatProblem problem, int[] option) {
        this.problem = problem;
        this.option = option;
        latestStart = new double[problem.operations];
        arrival = new long[problem.operations];
        nextWaiting = new int[problem.operations];
        firstWaiting = new int[problem.machines];
        lastDone = new int[problem.machines];
        free = new long[problem.machines];
        soonest = new long[problem.machines];
        Arrays.fill(firstWaiting, FlatProblem.NONE);
        Arrays.fill(soonest, FlatProblem.FAR);
        Arrays.setAll(lastDone, problem::machineNode);
        Arrays.setAll(free, problem.source::freeAt);
    }

    /** Writes the coding's sequence for the options that it holds. */
    public static void sequence(FlatProblem problem, long cap, RandomGenerator random, Coding coding) {
        Dispatch dispatch = new Dispatch(problem, coding.option);
        for (int order = 0; order < problem.orders; order++) {
            dispatch.release(order, cap, 2 + random.nextDouble());
        }
        for (int place = 0; place < problem.operations; place++) {
            coding.sequence[place] = dispatch.next();
        }
    }

    private void release(int order, long cap, double leadTimePerWork) {
        int first = problem.source.firstOperation(order);
        double latest = (double) cap;
        for (int op = problem.source.lastOperation(order); op >= first; op--) {
            latest = Math.min(latest, (double) problem.due[op]) - leadTimePerWork * problem.optionWork[option[op]];
            latest = problem.pinned[op] ? (double) problem.notBefore[op] : latest;
            latestStart[op] = latest;
        }
        send(
                first,
                problem.source.orders().get(order).location(),
                problem.source.orders().get(order).readyAt());
    }

    private void send(int op, int from, long ready) {
        int m = problem.optionMachine[option[op]];
        arrival[op] = Math.max(problem.notBefore[op], ready + problem.travelTime(from, m));
        nextWaiting[op] = firstWaiting[m];
        firstWaiting[m] = op;
        soonest[m] = Math.min(soonest[m], opening(m, op));
    }

    private long opening(int m, int op) {
        return problem.earliestStart(op, m, 0, arrival[op], free[m], 0);
    }

    private int next() {
        int m = 0;
        for (int other = 1; other < problem.machines; other++) {
            m = soonest[other] < soonest[m] ? other : m;
        }
        int op = mostUrgent(m);
        long work = problem.optionWork[option[op]];
        long start = problem.earliestStart(op, m, work, arrival[op], free[m], problem.setup(m, lastDone[m], op));
        free[m] = problem.end(m, start, work);
        lastDone[m] = op;
        stopWaiting(m, op);
        if (problem.nextStep[op] < problem.operations) {
            send(op + 1, m, free[m]);
        }
        return op;
    }

    private int mostUrgent(int m) {
        int best = FlatProblem.NONE;
        double least = Double.MAX_VALUE;
        for (int op = firstWaiting[m]; op != FlatProblem.NONE; op = nextWaiting[op]) {
            // A setup delays the whole queue, so staying in a family is worth much slack.
            double slack = latestStart[op] + 20.0 * problem.setup(m, lastDone[m], op);
            if (arrival[op] <= soonest[m] && slack < least) {
                least = slack;
                best = op;
            }
        }
        return best;
    }

    private void stopWaiting(int m, int done) {
        int first = FlatProblem.NONE;
        int op = firstWaiting[m];
        firstWaiting[m] = FlatProblem.NONE;
        while (op != FlatProblem.NONE) {
            int following = nextWaiting[op];
            if (op != done) {
                nextWaiting[op] = firstWaiting[m];
                firstWaiting[m] = op;
                first = first == FlatProblem.NONE || arrival[op] < arrival[first] ? op : first;
            }
            op = following;
        }
        soonest[m] = first == FlatProblem.NONE ? FlatProblem.FAR : opening(m, first);
    }
}
