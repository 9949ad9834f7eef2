package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Arrangement;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Timetable;

/** Closes in on what costs most: the chain of operations that holds up a machine past the cap, a late order or a pin. */
final class Siege {
    private static int DRAWS_PER_PATH = (int) Tune.p("draws", 32);

    private final FlatProblem problem;
    private final Timetable timetable;
    private final Arrangement arrangement;
    private final Dice dice;
    private final int[] promised;
    private final int[] path;
    private int length;
    private int drawsLeft;
    private boolean wasLate;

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
    int target(Hunt hunt, boolean late) {
        if (--drawsLeft < 0 || late != wasLate) {
            wasLate = late;
            int end = hunt.firstPlace() + hunt.places();
            int node = problem.machineNode(late ? 0 : idleMachine());
            if (late || !timetable.isDelaying() || dice.chance(0.5)) {
                trace(late ? lateEnd() : arrangement.before[node], hunt.firstPlace(), end);
            } else {
                traceOnward(arrangement.after[node], hunt.firstPlace(), end);
            }
            drawsLeft = Math.max(DRAWS_PER_PATH, length / 2);
        }
        return length == 0 ? arrangement.sequence[hunt.firstPlace() + dice.nextInt(hunt.places())] : path[dice.nextInt(length)];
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

    private void traceOnward(int from, int firstPlace, int endPlace) {
        long[] latest = timetable.latestWithoutStandby;
        length = 0;
        for (int op = from; op < problem.operations && arrangement.place[op] < endPlace; ) {
            path[length] = op;
            length += arrangement.place[op] >= firstPlace ? 1 : 0;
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
            boolean late = problem.pinned[op] ? timetable.earliest.start[op] > problem.notBefore[op] : timetable.earliest.end[op] > problem.due[op];
            if (late && dice.nextInt(++seen) == 0) {
                chosen = op;
            }
        }
        return chosen;
    }

    private void trace(int from, int firstPlace, int endPlace) {
        long[] end = timetable.earliest.end;
        length = 0;
        for (int op = from; op >= 0 && op < problem.operations && arrangement.place[op] >= firstPlace; ) {
            path[length] = op;
            length += arrangement.place[op] < endPlace ? 1 : 0;
            long arrival = end[problem.previousStep[op]] + arrangement.travel[op];
            long free = end[arrangement.before[op]] + arrangement.setup[op];
            op = arrival > free || (arrival == free && dice.chance(0.5)) ? problem.previousStep[op] : arrangement.before[op];
        }
    }
}
