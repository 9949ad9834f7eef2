package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.problem.Problem;

/**
 * The two-layer coding of section 3.1. The arrays never change once they are in a code.
 *
 * @param sequence the process layer: order numbers, whose k-th occurrence stands for that order's k-th operation
 * @param options the machine layer: for each operation, an index into its options
 */
record Code(int[] sequence, int[] options) {
    /** The operation that each position of the sequence stands for. */
    int[] operations(Problem problem) {
        int[] seen = new int[problem.orders().size()];
        int[] operations = new int[sequence.length];
        for (int position = 0; position < sequence.length; position++) {
            int order = sequence[position];
            operations[position] = problem.firstOperation(order) + seen[order]++;
        }
        return operations;
    }
}
