package dev.wolfpack.engine.flat;

import java.util.Arrays;

/**
 * Which machine does what in which order, without times. A move lifts operations and drops them elsewhere, and is
 * then kept or undone. Machine queues always follow the one sequence, so no move can make a cycle.
 */
public final class Arrangement {
    /** The most operations that one move may lift. */
    public static final int MOST_LIFTED = 32;

    public final Coding coding;
    public final int[] sequence;
    public final int[] option;
    /** Each operation's index in the sequence. Other nodes point past its end. */
    public final int[] place;
    /** For an order's node, where its workpiece lies. */
    public final int[] machine;

    public final long[] work;
    /** The transport that leads to an operation. */
    public final long[] travel;

    public final long[] setup;
    public final int[] before;
    public final int[] after;
    public final int[][] queue;
    public final int[] queueLength;
    /** Each machine's work and setups. */
    public final long[] load;

    /** The nodes whose neighbours or durations the open move has changed. */
    final int[] touched = new int[8 * MOST_LIFTED];

    int touchedCount;

    private final FlatProblem problem;
    private final int[] loggedOperation = new int[2 * MOST_LIFTED];
    private final int[] loggedPlace = new int[2 * MOST_LIFTED];
    private final int[] loggedOption = new int[2 * MOST_LIFTED];
    private final long[] sortKeys;
    private int logged;
    private double energy;
    private double keptEnergy;

    public Arrangement(FlatProblem problem) {
        this.problem = problem;
        coding = new Coding(problem);
        sequence = coding.sequence;
        option = coding.option;
        place = new int[problem.nodes];
        machine = new int[problem.nodes];
        work = new long[problem.nodes];
        travel = new long[problem.nodes];
        setup = new long[problem.nodes];
        before = new int[problem.nodes];
        after = new int[problem.nodes];
        queueLength = new int[problem.machines];
        load = new long[problem.machines];
        sortKeys = new long[problem.operations];
        for (int eligible : problem.optionMachine) {
            queueLength[eligible]++;
        }
        queue = new int[problem.machines][];
        Arrays.setAll(queue, m -> new int[queueLength[m]]);
        Arrays.fill(place, Marks.beyond(problem.operations));
        for (int order = 0; order < problem.orders; order++) {
            machine[problem.orderNode(order)] =
                    problem.source.orders().get(order).location();
        }
    }

    public void load(Coding source) {
        coding.copyFrom(source);
        Arrays.fill(queueLength, 0);
        Arrays.fill(load, 0);
        for (int m = 0; m < problem.machines; m++) {
            before[problem.machineNode(m)] = problem.machineNode(m);
            after[problem.machineNode(m)] = problem.machineNode(m);
        }
        energy = 0;
        for (int index = 0; index < sequence.length; index++) {
            int op = sequence[index];
            place[op] = index;
            machine[op] = problem.optionMachine[option[op]];
            work[op] = problem.optionWork[option[op]];
            travel[op] = problem.travelTime(machine[problem.previousStep[op]], machine[op]);
            energy += problem.travelEnergy(machine[problem.previousStep[op]], machine[op]);
            link(op, queueLength[machine[op]]);
        }
        keep();
    }

    /** Processing, setups and transport: all the energy that does not depend on timing. */
    public double energy() {
        return energy;
    }

    /** The machine of an operation's next step, or none. */
    public int nextMachine(int op) {
        int next = problem.nextStep[op];
        return next < problem.operations ? machine[next] : FlatProblem.NONE;
    }

    /** How many of a machine's operations come before a place in the sequence. */
    public int countBefore(int m, int sequencePlace) {
        int[] own = queue[m];
        int low = 0;
        for (int span = queueLength[m]; span > 0; ) {
            int half = span >>> 1;
            int isBefore = (place[own[low + half]] - sequencePlace) >> 31;
            low += (span - half) & isBefore;
            span = half;
        }
        return low;
    }

    /** Takes an operation off its machine. */
    public void lift(int op) {
        log(op, FlatProblem.NONE);
        touch(before[op]);
        touch(after[op]);
        unlink(op);
    }

    /** Puts a lifted operation between the nodes at two places, as near to its old place as they allow. */
    public void drop(int op, int newOption, int afterPlace, int beforePlace) {
        log(op, place[op]);
        shift(op, place[op] < afterPlace ? afterPlace : Math.min(place[op], beforePlace));
        if (newOption != option[op]) {
            assign(op, newOption);
        }
        link(op, countBefore(machine[op], place[op]));
        touch(op);
        touch(before[op]);
        touch(after[op]);
        touch(problem.previousStep[op]);
        touch(problem.nextStep[op]);
    }

    /** The last place at which the open move has changed anything but a predecessor. */
    int lastMovedPlace() {
        int last = 0;
        for (int index = 0; index < logged; index++) {
            last = Math.max(last, Math.max(place[loggedOperation[index]], loggedPlace[index]));
        }
        return last;
    }

    public void keep() {
        logged = 0;
        touchedCount = 0;
        keptEnergy = energy;
    }

    public void undo() {
        while (logged > 0) {
            int op = loggedOperation[--logged];
            if (loggedPlace[logged] == FlatProblem.NONE) {
                link(op, countBefore(machine[op], place[op]));
            } else {
                unlink(op);
                shift(op, loggedPlace[logged]);
                if (loggedOption[logged] != option[op]) {
                    assign(op, loggedOption[logged]);
                }
            }
        }
        touchedCount = 0;
        energy = keptEnergy;
    }

    /**
     * Sorts a stretch of the sequence by a blend of two timings, {@code quarters} of the way from the first to the second. No queue
     * changes, but other slots come within an operation's reach.
     */
    void sortBy(long[] early, long[] late, int quarters, int first, int end) {
        for (int index = first; index < end; index++) {
            int op = sequence[index];
            long time = early[op] + (((late[op] - early[op]) * quarters) >> 2) + (work[op] >> 1);
            sortKeys[index] = Coding.sortKey(time - problem.now, index);
        }
        Arrays.sort(sortKeys, first, end);
        for (int index = first; index < end; index++) {
            sortKeys[index] = sequence[Coding.indexOf(sortKeys[index])];
        }
        for (int index = first; index < end; index++) {
            sequence[index] = (int) sortKeys[index];
            place[sequence[index]] = index;
        }
    }

    private void log(int op, int oldPlace) {
        loggedOperation[logged] = op;
        loggedPlace[logged] = oldPlace;
        loggedOption[logged++] = option[op];
    }

    private void touch(int node) {
        touched[touchedCount++] = node;
    }

    private void shift(int op, int to) {
        int step = to > place[op] ? 1 : -1;
        for (int index = place[op]; index != to; index += step) {
            int other = sequence[index + step];
            sequence[index] = other;
            place[other] = index;
        }
        sequence[to] = op;
        place[op] = to;
    }

    private void assign(int op, int newOption) {
        int from = machine[problem.previousStep[op]];
        int to = nextMachine(op);
        int m = problem.optionMachine[newOption];
        energy += problem.travelEnergy(from, m)
                + problem.travelEnergy(m, to)
                - problem.travelEnergy(from, machine[op])
                - problem.travelEnergy(machine[op], to);
        option[op] = newOption;
        machine[op] = m;
        work[op] = problem.optionWork[newOption];
        travel[op] = problem.travelTime(from, m);
        travel[problem.nextStep[op]] = problem.travelTime(m, to);
    }

    private void link(int op, int index) {
        int m = machine[op];
        int[] own = queue[m];
        int previous = index == 0 ? problem.machineNode(m) : own[index - 1];
        int next = after[previous];
        System.arraycopy(own, index, own, index + 1, queueLength[m]++ - index);
        own[index] = op;
        setup[op] = 0;
        addLoad(m, work[op]);
        join(m, previous, op);
        join(m, op, next);
    }

    private void unlink(int op) {
        int m = machine[op];
        int index = countBefore(m, place[op]);
        System.arraycopy(queue[m], index + 1, queue[m], index, --queueLength[m] - index);
        addLoad(m, -work[op] - setup[op]);
        join(m, before[op], after[op]);
    }

    private void addLoad(int m, long time) {
        load[m] += time;
        energy += problem.processingRate[m] * time;
    }

    private void join(int m, int first, int second) {
        after[first] = second;
        before[second] = first;
        if (problem.hasSetups) {
            long time = problem.setup(m, first, second);
            addLoad(m, time - setup[second]);
            setup[second] = time;
        }
    }
}
