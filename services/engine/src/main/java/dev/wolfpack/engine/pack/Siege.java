package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Arrangement;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Timetable;
import java.util.stream.IntStream;

/**
 * Closes in on what costs most: the critical path to a machine that runs past the cap, to a late order or to a pin. When
 * nothing is late, it takes a path that keeps an idle machine switched on.
 */
final class Siege {
    private static final int FEWEST_DRAWS_PER_PATH = 8;

    private final FlatProblem problem;
    private final Timetable timetable;
    private final Arrangement arrangement;
    private final Dice dice;
    private final int[] promised;
    private final int[] path;
    private int length;
    private int steps;
    private int drawsLeft;
    private boolean wasLate;

    Siege(Timetable timetable, Dice dice) {
        this.timetable = timetable;
        this.dice = dice;
        problem = timetable.problem;
        arrangement = timetable.arrangement;
        path = new int[problem.operations];
        promised = IntStream.range(0, problem.operations)
                .filter(op -> problem.wantedBy[op] != FlatProblem.FAR)
                .toArray();
    }

    /** An operation on such a path; none if the path misses the window. */
    int target(boolean late) {
        if (--drawsLeft < 0 || late != wasLate) {
            wasLate = late;
            int node = problem.machineNode(late ? 0 : idleMachine());
            if (late || !timetable.isDelaying() || dice.chance(0.5)) {
                trace(late ? lateEnd() : arrangement.before[node]);
            } else {
                traceOnward(arrangement.after[node]);
            }
            // A path that was dear to trace is used for longer.
            drawsLeft = Math.max(FEWEST_DRAWS_PER_PATH, steps / 2 + promised.length / 8);
        }
        return length == 0 ? FlatProblem.NONE : path[dice.nextInt(length)];
    }

    /** The operations of the last path may have left the window. */
    void forget() {
        drawsLeft = 0;
    }

    /** A machine, the likelier the more standby it draws. */
    private int idleMachine() {
        int chosen = 0;
        double sum = 0;
        for (int m = 0; m < problem.machines; m++) {
            double energy = timetable.standbyEnergy(m);
            sum += energy;
            chosen = dice.nextDouble() * sum < energy ? m : chosen;
        }
        return chosen;
    }

    private void traceOnward(int from) {
        long[] latest = timetable.quietStarts();
        length = 0;
        steps = 0;
        for (int op = from; op < problem.operations && arrangement.place[op] < timetable.window.end(); steps++) {
            path[length] = op;
            length += arrangement.place[op] >= timetable.window.first() ? 1 : 0;
            int next = problem.nextStep[op];
            int after = arrangement.after[op];
            op = latest[next] - arrangement.travel[next] < latest[after] - arrangement.setup[after] ? next : after;
        }
    }

    private int lateEnd() {
        int chosen = FlatProblem.NONE;
        int seen = 0;
        for (int m = 0; m < problem.machines; m++) {
            int op = arrangement.before[problem.machineNode(m)];
            if (op < problem.operations && timetable.earliest.end[op] > timetable.cap() && dice.nextInt(++seen) == 0) {
                chosen = op;
            }
        }
        for (int op : promised) {
            boolean late = problem.pinned[op]
                    ? timetable.earliest.start[op] > problem.notBefore[op]
                    : timetable.earliest.end[op] > problem.due[op];
            if (late && dice.nextInt(++seen) == 0) {
                chosen = op;
            }
        }
        return chosen;
    }

    private void trace(int from) {
        long[] end = timetable.earliest.end;
        length = 0;
        steps = 0;
        for (int op = from;
                op >= 0 && op < problem.operations && arrangement.place[op] >= timetable.window.first();
                steps++) {
            path[length] = op;
            length += arrangement.place[op] < timetable.window.end() ? 1 : 0;
            long arrival = end[problem.previousStep[op]] + arrangement.travel[op];
            long free = end[arrangement.before[op]] + arrangement.setup[op];
            op = arrival > free || (arrival == free && dice.chance(0.5))
                    ? problem.previousStep[op]
                    : arrangement.before[op];
        }
    }
}
