package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Arrangement;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Times;
import dev.wolfpack.engine.flat.Timetable;

/**
 * Picks where in a machine's queue an operation should go, from the earliest and latest times of its would-be
 * neighbours and without timing anything (after Mastrolilli and Gambardella, 2000).
 */
final class Slots {
    private static final int REACH = (int) Tune.p("reach", 6);
    private static final double NOISE = Tune.p("noise", 1);

    /** The picked slot lies between these places of the sequence. */
    int afterPlace;

    int beforePlace;
    /** When the operation would end there. */
    long end;
    /** The likely cost of the delay and the setups that it causes. */
    double harm;

    private final FlatProblem problem;
    private final Timetable timetable;
    private final Arrangement arrangement;
    private final Stakes stakes;
    private final Dice dice;

    Slots(Timetable timetable, Stakes stakes, Dice dice) {
        this.timetable = timetable;
        this.stakes = stakes;
        this.dice = dice;
        problem = timetable.problem;
        arrangement = timetable.arrangement;
    }

    /** Picks a slot between the operation's neighbouring steps. False if there is none but its present one. */
    boolean pick(int op, int option, boolean lifted) {
        return pick(op, option, lifted, timetable.earliest.end[problem.previousStep[op]], problem.nextStep[op], 0, arrangement.place[op]);
    }

    /**
     * @param ready when the previous step ends
     * @param next the first later step that stays where it is, or the order's node
     * @param between the time needed for the steps up to that one
     * @param near the place in the sequence around which to look
     */
    boolean pick(int op, int option, boolean lifted, long ready, int next, long between, int near) {
        int m = problem.optionMachine[option];
        long work = problem.optionWork[option];
        int previous = problem.previousStep[op];
        int low = previous < problem.operations ? arrangement.place[previous] : -1;
        int high = next < problem.operations ? arrangement.place[next] : problem.operations;
        long arrival = Times.max(ready + problem.travelTime(arrangement.machine[previous], m), timetable.earliest.floor(op, option));
        long onward = between + (next == op + 1 && next < problem.operations ? problem.travelTime(m, arrangement.machine[next]) : 0);
        long[] ends = timetable.earliest.end;
        long[] deadline = timetable.deadlines.start;
        long[] quiet = timetable.isDelaying() ? timetable.latestWithoutStandby : timetable.isCalm() ? timetable.earliest.start : deadline;
        int last = next < problem.operations ? op : problem.previousStep[next];
        long wantedBy = Times.max(Times.min(problem.wantedBy[last], timetable.cap()), ends[last]);
        long leaveBy = Times.min(deadline[next], next < problem.operations ? FlatProblem.FAR : wantedBy) - onward;
        long quietLeaveBy = (next < problem.operations ? quiet[next] : FlatProblem.FAR) - onward;

        int[] queue = arrangement.queue[m];
        int length = arrangement.queueLength[m];
        int centre = arrangement.countBefore(m, Math.max(low + 1, Math.min(high, near)));
        int index = centre;
        while (index > 0 && index > centre - REACH && arrangement.place[queue[index - 1]] > low) {
            index--;
        }
        int node = problem.machineNode(m);
        // On its own machine the neighbours' times still include the operation itself.
        long own = !lifted && m == arrangement.machine[op] ? work : 0;
        double least = Double.MAX_VALUE;
        for (int stop = Math.min(length, centre + REACH); index <= stop; index++) {
            int before = index == 0 ? node : queue[index - 1];
            int after = index == length ? node : queue[index];
            int from = index == 0 ? -1 : arrangement.place[before];
            if (from >= high) {
                break;
            }
            if (before == op || after == op) {
                continue;
            }
            boolean later = from > arrangement.place[op];
            long setup = problem.setup(m, before, op);
            long setupAfter = problem.setup(m, op, after);
            long start = problem.earliestStart(op, m, work, arrival, ends[before] - (later ? own : 0), setup);
            long finish = problem.end(m, start, work);
            long room = (later ? 0 : own) - setupAfter;
            long afterBy = after == node ? Times.max(deadline[node], ends[before]) : deadline[after];
            long quietBy = after == node ? Times.max(ends[before], arrival) : quiet[after];
            long late = finish - Times.min(leaveBy, afterBy + room);
            long loud = finish - Times.min(quietLeaveBy, quietBy + room);
            double cost = stakes.harmPrice * Times.max(0, late)
                    + problem.processingRate[m] * (problem.hasSetups ? setup + setupAfter - problem.setup(m, before, after) : 0);
            double rank = cost + stakes.standbyPrice * Times.max(0, loud) - NOISE * stakes.temperature * dice.luck();
            if (rank < least) {
                least = rank;
                harm = cost;
                end = finish;
                afterPlace = Math.max(low, from);
                beforePlace = Math.min(high, after == node ? high : arrangement.place[after]);
            }
        }
        return least < Double.MAX_VALUE;
    }

    /** Drops a lifted operation into the picked slot. */
    void drop(int op, int option) {
        arrangement.drop(op, option, afterPlace, beforePlace);
    }
}
