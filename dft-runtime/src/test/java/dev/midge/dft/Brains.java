package dev.midge.dft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.engine.Architecture;

/** Small architectures for tests, with a step of 10 ms. */
public final class Brains {
    private Brains() {}

    /** From the lines of a brain, and overrides. */
    public static Architecture of(String brain, String... overrides) {
        return Architectures.parse("format: 1\nstep: 10ms\nbrain:\n" + brain.indent(2), overrides);
    }

    public static Architecture stepped(Architecture brain, int steps) {
        for (int i = 0; i < steps; i++) {
            brain.step();
        }
        return brain;
    }

    /** Changes a parameter of the brain, and steps on. */
    public static void set(Architecture brain, String parameter, double value, int steps) {
        assertThat(brain.setParameter(brain.parameters().indexOf("brain." + parameter), (float) value))
                .isTrue();
        stepped(brain, steps);
    }
}
