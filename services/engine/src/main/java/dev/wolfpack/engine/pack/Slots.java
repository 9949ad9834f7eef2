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
    /** How many slots it looks at on either side. */
    private static final int REACH = 6;
    /** Keeping one machine on for longer often lets another switch on later, so only part of it counts as harm. */
    private static final double LASTING_STANDBY = 0.45;

    /** The picked slot lies between these places of the sequence. */
    int afterPlace;

    int beforePlace;
    /** When the operation would end there. */
    long end;
    /** The likely cost of the delay, the standby and the setups that it causes. */
    double harm;

    private final FlatProblem problem;
    private final Timetable timetable;
    private final Arrangement arrangement;
    private final Stakes stakes;
    private final Dice dice;
    private final long[] deadline;
    private long[] quiet;
    private int op;
    private int machine;
    private int low;
    private int high;
    private long work;
    private long arrival;
    private long leaveBy;
    private long quietLeaveBy;
    private double leastRank;

    Slots(Timetable timetable, Stakes stakes, Dice dice) {
        this.timetable = timetable;
        this.stakes = stakes;
        this.dice = dice;
        problem = timetable.problem;
        arrangement = timetable.arrangement;
        deadline = timetable.deadlines.start;
        quiet = deadline;
    }

    /** Picks a slot between the operation's neighbouring steps, on another machine or for a lifted operation. */
    void pick(int op, int option) {
        pick(op, option, timetable.earliest.end[problem.previousStep[op]], op, 0, arrangement.place[op]);
    }

    /**
     * @param ready when the previous step ends
     * @param last the last of the steps that move with it
     * @param rest the time needed from its end to the end of that step
     * @param near the place in the sequence around which to look
     */
    void pick(int op, int option, long ready, int last, long rest, int near) {
        frame(op, option, ready, last, rest);
        int[] queue = arrangement.queue[machine];
        int index = arrangement.countBefore(machine, Math.max(low + 1, Math.min(high, near)));
        int centre = index == 0 ? problem.machineNode(machine) : queue[index - 1];
        long[] ends = timetable.earliest.end;
        int before = centre;
        for (int steps = 0; steps <= REACH; steps++) {
            int after = arrangement.after[before];
            weigh(before, after, ends[before], deadline[after], quiet[after]);
            if (arrangement.place[after] >= high) {
                break;
            }
            before = after;
        }
        for (int steps = 0, after = centre;
                steps < REACH && after < problem.operations && arrangement.place[after] > low;
                steps++) {
            before = arrangement.before[after];
            weigh(before, after, ends[before], deadline[after], quiet[after]);
            after = before;
        }
    }

    /** Picks another slot on the operation's own machine, re-timing the operations that it passes. False if there is none. */
    boolean pickOnOwnMachine(int op) {
        long[] ends = timetable.earliest.end;
        frame(op, arrangement.option[op], ends[problem.previousStep[op]], op, 0);
        long free = ends[arrangement.before[op]];
        int passed = arrangement.after[op];
        for (int steps = 0; steps < REACH && arrangement.place[passed] < high; steps++) {
            long arrives = ends[problem.previousStep[passed]] + arrangement.travel[passed];
            long start = problem.earliestStart(
                    passed, machine, arrangement.work[passed], arrives, free, arrangement.setup[passed]);
            free = problem.end(machine, start, arrangement.work[passed]);
            int after = arrangement.after[passed];
            weigh(passed, after, free, deadline[after], quiet[after]);
            passed = after;
        }
        int after = arrangement.after[op];
        long dueBy = after < problem.operations ? deadline[after] : Times.max(deadline[after], ends[op]);
        long quietBy = after < problem.operations ? quiet[after] : ends[op];
        passed = arrangement.before[op];
        for (int steps = 0; steps < REACH && passed < problem.operations && arrangement.place[passed] > low; steps++) {
            dueBy = latestStart(passed, deadline, dueBy);
            quietBy = latestStart(passed, quiet, quietBy);
            int before = arrangement.before[passed];
            weigh(before, passed, ends[before], dueBy, quietBy);
            passed = before;
        }
        return leastRank < Double.MAX_VALUE;
    }

    /** Drops a lifted operation into the picked slot. */
    void drop(int op, int option) {
        arrangement.drop(op, option, afterPlace, beforePlace);
    }

    private long latestStart(int passed, long[] latest, long machineWantedAt) {
        return problem.latestStart(
                passed,
                machine,
                arrangement.work[passed],
                Times.min(machineWantedAt, leaveBy(passed, latest, machine)));
    }

    /** When a step must end on a machine for the rest of its order to keep to the given latest starts. */
    private long leaveBy(int step, long[] latest, int m) {
        int next = problem.nextStep[step];
        long wanted = Times.max(problem.wantedBy[step], timetable.earliest.end[step]);
        return next < problem.operations
                ? Times.min(wanted, latest[next] - problem.travelTime(m, arrangement.machine[next]))
                : wanted;
    }

    private void frame(int moving, int option, long ready, int last, long rest) {
        op = moving;
        machine = problem.optionMachine[option];
        work = problem.optionWork[option];
        int previous = problem.previousStep[op];
        low = Math.max(timetable.window.first() - 1, previous < problem.operations ? arrangement.place[previous] : -1);
        high = Math.min(timetable.window.end(), arrangement.place[problem.nextStep[last]]);
        arrival = Times.max(
                ready + problem.travelTime(arrangement.machine[previous], machine),
                timetable.earliest.floor(op, option));
        quiet = timetable.quietStarts();
        int leavesFrom = last == op ? machine : arrangement.machine[last];
        leaveBy = leaveBy(last, deadline, leavesFrom) - rest;
        quietLeaveBy = leaveBy(last, quiet, leavesFrom) - rest;
        leastRank = Double.MAX_VALUE;
    }

    private void weigh(int before, int after, long free, long afterDeadline, long afterQuiet) {
        boolean isLast = after >= problem.operations;
        long setup = problem.setup(machine, before, op);
        long setupAfter = problem.setup(machine, op, after);
        long finish = problem.end(machine, problem.earliestStart(op, machine, work, arrival, free, setup), work);
        long machineEnd = timetable.earliest.end[isLast ? arrangement.before[after] : before];
        long late =
                finish - Times.min(leaveBy, isLast ? Times.max(afterDeadline, machineEnd) : afterDeadline - setupAfter);
        long idleAtEnd = before >= problem.operations
                ? FlatProblem.FAR
                : machineEnd + (machine == arrangement.machine[op] ? 0 : work);
        long unquiet = finish - Times.min(quietLeaveBy, isLast ? idleAtEnd : afterQuiet - setupAfter);
        double cost = stakes.harmPrice * Times.max(0, late);
        if (problem.hasSetups) {
            cost += problem.processingRate[machine] * (setup + setupAfter - problem.setup(machine, before, after));
        }
        double standby = stakes.standbyPrice * Times.max(0, unquiet);
        double rank = cost + standby - stakes.temperature * dice.luck();
        if (rank < leastRank) {
            leastRank = rank;
            harm = cost + LASTING_STANDBY * standby;
            end = finish;
            afterPlace = before < problem.operations ? Math.max(low, arrangement.place[before]) : low;
            beforePlace = Math.min(high, arrangement.place[after]);
        }
    }
}
