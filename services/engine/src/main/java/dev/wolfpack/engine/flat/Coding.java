package dev.wolfpack.engine.flat;

import dev.wolfpack.engine.problem.Plan;
import java.util.Arrays;

/** The paper's two layers: the operations in an order that respects routings, and each operation's option. */
public final class Coding {
    private static final int INDEX_BITS = 20;

    public final int[] sequence;
    public final int[] option;
    /** For each machine, the time up to which its last operation may wait so that others can switch on later. */
    public final long[] lingerUntil;

    public Coding(FlatProblem problem) {
        this(new int[problem.operations], new int[problem.operations], new long[problem.machines]);
    }

    private Coding(int[] sequence, int[] option, long[] lingerUntil) {
        this.sequence = sequence;
        this.option = option;
        this.lingerUntil = lingerUntil;
    }

    public static Coding of(FlatProblem problem, Plan plan) {
        Coding coding = new Coding(problem);
        long[] keys = new long[problem.operations];
        for (int op = 0; op < keys.length; op++) {
            coding.option[op] = problem.optionOn(op, plan.machine(op));
            keys[op] = sortKey(((plan.start(op) + plan.end(op) + 1) >> 1) - problem.now, op);
        }
        Arrays.sort(keys);
        Arrays.setAll(coding.sequence, place -> indexOf(keys[place]));
        return coding;
    }

    /** Packs a time ahead and an index, so that a primitive sort orders by the one and then the other. */
    static long sortKey(long timeAhead, int index) {
        return Math.min(timeAhead, Long.MAX_VALUE >> INDEX_BITS) << INDEX_BITS | index;
    }

    static int indexOf(long sortKey) {
        return (int) (sortKey & ((1 << INDEX_BITS) - 1));
    }

    public Coding copy() {
        return new Coding(sequence.clone(), option.clone(), lingerUntil.clone());
    }

    public void copyFrom(Coding other) {
        System.arraycopy(other.sequence, 0, sequence, 0, sequence.length);
        System.arraycopy(other.option, 0, option, 0, option.length);
        System.arraycopy(other.lingerUntil, 0, lingerUntil, 0, lingerUntil.length);
    }
}
