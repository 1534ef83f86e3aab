package dev.midge.camera.flow;

/** A small linear fit through its normal equations, which are factorised once and then solved for several targets. */
final class LeastSquares {
    /** Keeps the equations solvable on a blank picture. */
    private static final double DAMPING = 1e-3;

    private final double[][] products;
    private final double[][] factor;
    private final double[] solution;

    LeastSquares(int unknowns) {
        products = new double[unknowns][unknowns];
        factor = new double[unknowns][unknowns];
        solution = new double[unknowns];
    }

    /** Takes the columns of the fit, each of {@code count} values, and makes their Cholesky factor. */
    void prepare(float[][] columns, int count) {
        for (int i = 0; i < solution.length; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] = dot(columns[i], columns[j], count);
                double rest = products[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                factor[i][j] = i == j ? Math.sqrt(Math.max(0, rest) + DAMPING * count) : rest / factor[j][j];
            }
        }
    }

    /** Fits the columns to a target, and returns the sum of squares that is left. */
    double solve(float[][] columns, float[] target, int count) {
        double left = dot(target, target, count);
        for (int i = 0; i < solution.length; i++) {
            double rest = dot(columns[i], target, count);
            for (int k = 0; k < i; k++) {
                rest -= factor[i][k] * solution[k];
            }
            solution[i] = rest / factor[i][i];
            left -= solution[i] * solution[i];
        }
        for (int i = solution.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < solution.length; k++) {
                solution[i] -= factor[k][i] * solution[k];
            }
            solution[i] /= factor[i][i];
        }
        return left;
    }

    double unknown(int index) {
        return solution[index];
    }

    /** The dot product of two columns, with {@code i >= j}. */
    double product(int i, int j) {
        return products[i][j];
    }

    static double dot(float[] a, float[] b, int count) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < count; i++) {
            first += a[i] * b[i];
        }
        return (double) first + second + third + fourth;
    }
}
