package dev.midge.camera.flow;

/** Solves small normal equations. */
public final class Cholesky {
    private Cholesky() {}

    /** Replaces {@code right} by the solution, and {@code matrix}, a lower triangle row by row, by its factor. */
    public static void solve(double[] matrix, double[] right, double damping) {
        for (int i = 0; i < right.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[at(i, j)];
                for (int k = 0; k < j; k++) {
                    rest -= matrix[at(i, k)] * matrix[at(j, k)];
                }
                matrix[at(i, j)] = i == j ? Math.sqrt(Math.max(0, rest) + damping) : rest / matrix[at(j, j)];
            }
            for (int k = 0; k < i; k++) {
                right[i] -= matrix[at(i, k)] * right[k];
            }
            right[i] /= matrix[at(i, i)];
        }
        for (int i = right.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < right.length; k++) {
                right[i] -= matrix[at(k, i)] * right[k];
            }
            right[i] /= matrix[at(i, i)];
        }
    }

    public static int at(int row, int column) {
        return row * (row + 1) / 2 + column;
    }
}
