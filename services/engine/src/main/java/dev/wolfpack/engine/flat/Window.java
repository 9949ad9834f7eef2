package dev.wolfpack.engine.flat;

import java.util.Arrays;

/**
 * The stretch of the sequence that moves and timing are confined to, so that an evaluation costs the same however large
 * the shop is. What a move does beyond the window is estimated at the operations where it leaves: the spill.
 */
public final class Window {
    private final FlatProblem problem;
    /** What each millisecond of an operation's start costs downstream, along the critical paths through it. */
    private final double[] pressure;

    private final double[] spillAt;
    private final int[] changed;
    private final double[] oldSpill;
    private int first;
    private int end;
    private int changedCount;
    private double spill;
    private double keptSpill;
    private Prices prices = new Prices();
    private long[] base = {};
    private long[] deadline = {};
    private long[] quiet = {};

    Window(FlatProblem problem) {
        this.problem = problem;
        pressure = new double[problem.nodes];
        spillAt = new double[problem.operations];
        changed = new int[problem.operations];
        oldSpill = new double[problem.operations];
        end = problem.operations;
    }

    public int first() {
        return first;
    }

    /** The place after its last. */
    public int end() {
        return end;
    }

    public boolean holds(int place) {
        return place >= first && place < end;
    }

    public boolean isWhole() {
        return end - first == problem.operations;
    }

    /** The estimated change in cost beyond the window since it opened. */
    public double spill() {
        return spill;
    }

    void close() {
        first = 0;
        end = problem.operations;
        spill = 0;
        keep();
    }

    void open(int firstPlace, int endPlace, Timetable timetable, Prices current) {
        first = firstPlace;
        end = endPlace;
        prices = current;
        base = timetable.earliest.start;
        deadline = timetable.deadlines.start;
        quiet = timetable.quietStarts();
        Arrays.fill(spillAt, 0);
        Arrays.fill(pressure, 0);
        Arrangement arrangement = timetable.arrangement;
        long[] ends = timetable.earliest.end;
        for (int place = problem.operations - 1; place >= end; place--) {
            int op = arrangement.sequence[place];
            if (arrangement.after[op] >= problem.operations) {
                pressure[op] += problem.standbyRate[arrangement.machine[op]]
                        + (ends[op] > timetable.cap() ? prices.overCap : 0);
            }
            pressure[op] += ends[op] > problem.due[op] ? prices.tardiness * problem.weight[op] : 0;
            pressure[op] += problem.pinned[op] && base[op] > problem.notBefore[op] ? prices.pinSlip : 0;
            long arrival = ends[problem.previousStep[op]] + arrangement.travel[op];
            long free = ends[arrangement.before[op]] + arrangement.setup[op];
            if (Math.max(arrival, free) > timetable.earliest.floor(op, arrangement.option[op])) {
                pressure[arrival > free ? problem.previousStep[op] : arrangement.before[op]] += pressure[op];
            }
        }
    }

    /** Notes that an operation beyond the window could now start at this time. */
    void spillInto(int op, long start) {
        // Other paths soon take over from one that gets shorter, so gains are trusted only so far.
        double cost = pressure[op] * Times.max(start - base[op], -prices.trustedGain)
                + prices.spillHarm * Times.max(0, start - deadline[op])
                + prices.spillStandby * Times.max(0, start - quiet[op]);
        changed[changedCount] = op;
        oldSpill[changedCount++] = spillAt[op];
        spill += cost - spillAt[op];
        spillAt[op] = cost;
    }

    void keep() {
        changedCount = 0;
        keptSpill = spill;
    }

    void undo() {
        for (int index = 0; index < changedCount; index++) {
            spillAt[changed[index]] = oldSpill[index];
        }
        changedCount = 0;
        spill = keptSpill;
    }
}
