package dev.midge.dft.field;

import dev.midge.dft.kernel.Kernels;

/** The function g that turns activation into output. */
enum OutputFunction {
    LOGISTIC,
    FAST,
    STEP;

    void apply(Kernels kernels, float[] u, float beta, float[] to) {
        if (this == LOGISTIC) {
            kernels.logistic(u, beta, to, u.length);
        } else if (this == FAST) {
            kernels.fastSigmoid(u, beta, to, u.length);
        } else {
            for (int i = 0; i < u.length; i++) {
                // NaN stays NaN, so that the guard sees it.
                to[i] = u[i] > 0 ? 1 : u[i] <= 0 ? 0 : u[i];
            }
        }
    }
}
