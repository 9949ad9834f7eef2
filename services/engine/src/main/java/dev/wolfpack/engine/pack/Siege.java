package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Arrangement;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Timetable;

/** Closes in on what costs most: the chain of operations that holds up a machine past the cap, a late order or a pin. */
final class Siege {
    private static final int DRAWS_PER_PATH = (int) Tune.p("draws", 32);

    private final FlatProblem problem;
    private final Timetable timetable;
    private final Arrangement arrangement;
    private final Dice dice;
    private final int[] promised;
    private final int[] path;
    private int length;
    private int drawsLeft;

    Siege(Timetable timetable, Dice dice) {
        this.timetable = timetable;
        this.dice = dice;
        problem = timetable.problem;
        arrangement = timetable.arrangement;
        path = new int[problem.operations];
        promised = java.util.stream.IntStream.range(0, problem.operations)
                .filter(op -> problem.wantedBy[op] != FlatProblem.FAR)
                .toArray();
    }

    /** An operation on such a chain; any operation if nothing is late. */
    int target() {
        if (--drawsLeft < 0) {
            trace(lateEnd());
            drawsLeft = Math.max(DRAWS_PER_PATH, length / 2);
        }
        return length == 0 ? dice.nextInt(problem.operations) : path[dice.nextInt(length)];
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
            boolean late = problem.pinned[op] ? timetable.earliest.start[op] > problem.notBefore[op] : timetable.earliest.end[op] > problem.due[op];
            if (late && dice.nextInt(++seen) == 0) {
                chosen = op;
            }
        }
        return chosen;
    }

    private void trace(int from) {
        long[] end = timetable.earliest.end;
        length = 0;
        for (int op = from; op >= 0 && op < problem.operations; ) {
            path[length++] = op;
            long arrival = end[problem.previousStep[op]] + arrangement.travel[op];
            long free = end[arrangement.before[op]] + arrangement.setup[op];
            op = arrival > free || (arrival == free && dice.chance(0.5)) ? problem.previousStep[op] : arrangement.before[op];
        }
    }
}
