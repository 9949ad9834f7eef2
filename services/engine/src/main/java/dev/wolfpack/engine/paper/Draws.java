package dev.wolfpack.engine.paper;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random orders and samples. */
final class Draws {
    private Draws() {}

    static int[] shuffled(int[] values, SplittableRandom random) {
        return sample(values, values.length, random);
    }

    /** {@code count} of the values in random order, or all if there are fewer. */
    static int[] sample(int[] values, int count, SplittableRandom random) {
        int[] pool = values.clone();
        int taken = Math.min(count, pool.length);
        for (int i = 0; i < taken; i++) {
            swap(pool, i, random.nextInt(i, pool.length));
        }
        return Arrays.copyOf(pool, taken);
    }

    static void swap(int[] values, int i, int j) {
        int held = values[i];
        values[i] = values[j];
        values[j] = held;
    }
}
