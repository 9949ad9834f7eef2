package dev.wolfpack.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A machine and times for each of a problem's operations. A setup fills the open time from {@code setupStart} to
 * {@code start}; without one the two are equal.
 */
public final class Plan {
    private final int[] machine;
    private final long[] setupStart;
    private final long[] start;
    private final long[] end;

    /** Takes the arrays over: do not change them afterwards. */
    public Plan(int[] machine, long[] setupStart, long[] start, long[] end) {
        this.machine = machine;
        this.setupStart = setupStart;
        this.start = start;
        this.end = end;
    }

    public int size() {
        return machine.length;
    }

    public int machine(int operation) {
        return machine[operation];
    }

    public long setupStart(int operation) {
        return setupStart[operation];
    }

    public long start(int operation) {
        return start[operation];
    }

    public long end(int operation) {
        return end[operation];
    }

    /** Each machine's operations in the order in which it does them. */
    public List<List<Integer>> queues(int machines) {
        List<List<Integer>> queues = new ArrayList<>();
        for (int m = 0; m < machines; m++) {
            queues.add(new ArrayList<>());
        }
        for (int operation = 0; operation < size(); operation++) {
            queues.get(machine[operation]).add(operation);
        }
        Comparator<Integer> byTime =
                (a, b) -> start[a] != start[b] ? Long.compare(start[a], start[b]) : Long.compare(end[a], end[b]);
        queues.forEach(queue -> queue.sort(byTime));
        return queues;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Plan plan
                && Arrays.equals(machine, plan.machine)
                && Arrays.equals(setupStart, plan.setupStart)
                && Arrays.equals(start, plan.start)
                && Arrays.equals(end, plan.end);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(machine) + Arrays.hashCode(start);
    }
}
