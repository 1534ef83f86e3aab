package dev.midge.dft.kernel;

import dev.midge.dft.config.Place;
import java.util.function.Consumer;

/** Which kernels to use. All give the same results. */
public enum KernelChoice {
    /** Vector kernels where they run without allocating, else plain ones. */
    AUTO,
    /** Vector kernels, or a refusal. */
    VECTOR,
    /** Plain kernels, which need no warm-up. */
    PLAIN;

    /** The kernels, warmed up. {@code notes} hears why, if {@link #AUTO} ends with plain ones. */
    public Kernels resolve(Consumer<String> notes) {
        if (this == PLAIN) {
            return Kernels.plain();
        }
        VectorWarmUp.Result result = VectorWarmUp.once();
        return result.failure().isEmpty() ? result.kernels() : fallBack(result.failure(), notes);
    }

    /** Plain kernels in place of vector ones that failed for this reason, unless vector ones were demanded. */
    public Kernels fallBack(String reason, Consumer<String> notes) {
        if (this == VECTOR) {
            throw Place.of("vector kernels").problem(reason + "; choose auto or plain kernels");
        }
        notes.accept("using plain kernels: " + reason);
        return Kernels.plain();
    }
}
