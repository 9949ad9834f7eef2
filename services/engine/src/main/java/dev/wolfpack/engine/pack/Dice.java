package dev.wolfpack.engine.pack;

import java.util.random.RandomGenerator;

/** SplitMix64 with cheap bounded draws, fixed here so that a seed gives the same front on every JDK. */
final class Dice implements RandomGenerator {
    private static final int LUCK_STEPS = 1 << 10;
    private static final double[] LUCK = new double[LUCK_STEPS];

    static {
        for (int step = 0; step < LUCK_STEPS; step++) {
            LUCK[step] = -StrictMath.log((step + 0.5) / LUCK_STEPS);
        }
    }

    private long state;

    Dice(long seed) {
        state = seed;
    }

    @Override
    public long nextLong() {
        state += 0x9e3779b97f4a7c15L;
        long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    @Override
    public int nextInt(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    @Override
    public double nextDouble() {
        return (double) (nextLong() >>> 11) * 0x1.0p-53;
    }

    boolean chance(double probability) {
        return nextDouble() < probability;
    }

    /** An exponential variate of mean 1. */
    double luck() {
        return LUCK[(int) nextLong() & (LUCK_STEPS - 1)];
    }

    /** Every order of magnitude between the two is as likely. */
    double logUniform(double low, double high) {
        return low * StrictMath.pow(high / low, nextDouble());
    }
}
