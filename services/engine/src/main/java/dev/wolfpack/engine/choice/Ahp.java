package dev.wolfpack.engine.choice;

import java.util.Arrays;

/** The analytic hierarchy process: weights from pairwise judgements, and how well those agree with each other. */
public final class Ahp {
    /** Saaty's mean consistency index of random matrices, by their size. Larger ones take the last. */
    private static final double[] RANDOM_INDEX = {
        0, 0, 0, 0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.54, 1.56, 1.57, 1.59
    };

    private static final int MOST_ROUNDS = 10_000;

    private final double[] weights;
    private final double consistencyRatio;

    /**
     * Takes the principal eigenvector. Pairs that were not judged are handled by Harker's method.
     *
     * @param matrix reciprocal, with 0 for a pair that was not judged; the judged pairs must link all criteria
     */
    public Ahp(double[][] matrix) {
        int size = matrix.length;
        double[] vector = new double[size];
        Arrays.fill(vector, 1.0 / size);
        double eigenvalue = size;
        double change = 1;
        for (int round = 0; round < MOST_ROUNDS && change > 1e-14; round++) {
            double[] next = new double[size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    next[i] += matrix[i][j] == 0 ? vector[i] : matrix[i][j] * vector[j];
                }
            }
            eigenvalue = Arrays.stream(next).sum();
            change = 0;
            for (int i = 0; i < size; i++) {
                next[i] /= eigenvalue;
                change += Math.abs(next[i] - vector[i]);
            }
            vector = next;
        }
        weights = vector;
        double index = size < 3 ? 0 : (eigenvalue - size) / (size - 1);
        consistencyRatio = index < 1e-9 ? 0 : index / RANDOM_INDEX[Math.min(size, RANDOM_INDEX.length - 1)];
    }

    /** They sum to 1. */
    public double weight(int criterion) {
        return weights[criterion];
    }

    /** Up to 0.1 is acceptable. */
    public double consistencyRatio() {
        return consistencyRatio;
    }
}
