package dev.wolfpack.engine.flat;

import dev.wolfpack.engine.problem.Disruption;
import java.util.Arrays;

/** The forward pass: when each operation can run, and what that costs in tardiness, pins and disruption. */
public final class EarliestTimes {
    public final long[] start;
    /** For a machine's node when it is free, for an order's when its workpiece is ready. */
    public final long[] end;

    /** The operations that the open move has re-timed. */
    final int[] changed;

    int changedCount;

    private final FlatProblem problem;
    private final Arrangement arrangement;
    private final Window window;
    private final long[] marks;
    private final long[] oldStart;
    private final long[] oldEnd;
    private final double[] departure;
    private final double[] oldDeparture;
    private boolean calm;
    private double tardiness;
    private double disruption;
    private long pinSlip;
    private double keptTardiness;
    private double keptDisruption;
    private long keptPinSlip;

    EarliestTimes(FlatProblem problem, Arrangement arrangement, Window window) {
        this.problem = problem;
        this.window = window;
        this.arrangement = arrangement;
        start = new long[problem.nodes];
        end = new long[problem.nodes];
        changed = new int[problem.operations];
        marks = Marks.create(problem.operations);
        oldStart = new long[problem.operations];
        oldEnd = new long[problem.operations];
        departure = new double[problem.operations];
        oldDeparture = new double[problem.operations];
        for (int m = 0; m < problem.machines; m++) {
            end[problem.machineNode(m)] = problem.source.freeAt(m);
        }
        for (int order = 0; order < problem.orders; order++) {
            end[problem.orderNode(order)] = problem.source.orders().get(order).readyAt();
        }
    }

    /** Weighted milliseconds. */
    public double tardiness() {
        return tardiness;
    }

    /** Measured only while calm. */
    public double disruption() {
        return disruption;
    }

    public long pinSlip() {
        return pinSlip;
    }

    /** The time before which an operation does not start if it takes this option. */
    public long floor(int op, int option) {
        boolean held = calm && option == problem.releasedOption[op] && !problem.pinned[op];
        return held ? problem.releasedStart[op] : problem.notBefore[op];
    }

    /** @param keepCalm whether operations on their released machine wait for their released start */
    void timeAll(boolean keepCalm) {
        calm = keepCalm;
        tardiness = 0;
        disruption = 0;
        pinSlip = 0;
        Arrays.fill(departure, 0);
        for (int op : arrangement.sequence) {
            start[op] = startOf(op);
            end[op] = problem.end(arrangement.machine[op], start[op], arrangement.work[op]);
            account(op, problem.notBefore[op], -FlatProblem.FAR);
        }
        keep();
    }

    /**
     * Follows the open move downstream until its effect dies out.
     *
     * @return false as soon as an operation is sure to start more than {@code tolerance} past its deadline
     */
    boolean retime(long[] deadline, long tolerance) {
        int[] place = arrangement.place;
        int words = marks.length - 1;
        int firstWord = words;
        for (int index = 0; index < arrangement.touchedCount; index++) {
            int node = arrangement.touched[index];
            Marks.set(marks, place[node]);
            firstWord = Math.min(firstWord, place[node] >> 6);
        }
        int windowEnd = window.end();
        int lastMoved = arrangement.lastMovedPlace();
        for (int word = firstWord; word < words; word++) {
            for (long bits = marks[word]; bits != 0; bits = marks[word]) {
                marks[word] = bits & (bits - 1);
                int index = word << 6 | Long.numberOfTrailingZeros(bits);
                int op = arrangement.sequence[index];
                long newStart = startOf(op);
                if (index >= windowEnd) {
                    window.spillInto(op, newStart);
                    continue;
                }
                if (newStart == start[op] && index > lastMoved) {
                    continue;
                }
                // Deadlines hold only downstream of everything that moved.
                if (newStart - deadline[op] > tolerance && index > lastMoved) {
                    Arrays.fill(marks, word, words, 0);
                    return false;
                }
                long newEnd = problem.end(arrangement.machine[op], newStart, arrangement.work[op]);
                if (newStart != start[op] || newEnd != end[op] || calm) {
                    change(op, newStart, newEnd);
                }
            }
        }
        return true;
    }

    void keep() {
        changedCount = 0;
        keptTardiness = tardiness;
        keptDisruption = disruption;
        keptPinSlip = pinSlip;
    }

    void undo() {
        for (int index = 0; index < changedCount; index++) {
            start[changed[index]] = oldStart[index];
            end[changed[index]] = oldEnd[index];
        }
        for (int index = 0; calm && index < changedCount; index++) {
            departure[changed[index]] = oldDeparture[index];
        }
        changedCount = 0;
        tardiness = keptTardiness;
        disruption = keptDisruption;
        pinSlip = keptPinSlip;
    }

    private long startOf(int op) {
        long arrival =
                Times.max(end[problem.previousStep[op]] + arrangement.travel[op], floor(op, arrangement.option[op]));
        return problem.earliestStart(
                op,
                arrangement.machine[op],
                arrangement.work[op],
                arrival,
                end[arrangement.before[op]],
                arrangement.setup[op]);
    }

    private void change(int op, long newStart, long newEnd) {
        long wasStart = start[op];
        long wasEnd = end[op];
        if (calm) {
            oldDeparture[changedCount] = departure[op];
        }
        oldStart[changedCount] = wasStart;
        oldEnd[changedCount] = wasEnd;
        changed[changedCount++] = op;
        start[op] = newStart;
        end[op] = newEnd;
        if (calm || problem.wantedBy[op] != FlatProblem.FAR) {
            account(op, wasStart, wasEnd);
        }
        if (newEnd != wasEnd) {
            Marks.set(marks, arrangement.place[problem.nextStep[op]]);
            Marks.set(marks, arrangement.place[arrangement.after[op]]);
        }
    }

    private void account(int op, long wasStart, long wasEnd) {
        long due = problem.due[op];
        tardiness += problem.weight[op] * (Times.max(end[op], due) - Times.max(wasEnd, due));
        pinSlip += problem.pinned[op] ? start[op] - wasStart : 0;
        if (calm && problem.releasedStart[op] != FlatProblem.FAR) {
            double now = arrangement.option[op] == problem.releasedOption[op]
                    ? Disruption.ofShift(start[op] - problem.releasedStart[op], arrangement.work[op])
                    : Disruption.OTHER_MACHINE;
            disruption += now - departure[op];
            departure[op] = now;
        }
    }
}
