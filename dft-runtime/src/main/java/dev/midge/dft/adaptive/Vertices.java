package dev.midge.dft.adaptive;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Signal;

/** The timers of an avalanche (equations 9 and 10) and of the hold network: a memory loop of x1 and x3 charges x2. */
final class Vertices {
    /** Above this, x2 ends its own memory. */
    static final float DONE = 20.8f;

    private static final float PULSE = 1.5f;
    /** In time units. The paper's 1 is so near the least that sets the memory loop that the step would decide. */
    private static final float PULSE_LENGTH = 1.25f;

    final float[] x2;
    private final float[] x1;
    private final float[] x3;
    private final float[] notAroused;
    private final float[] triggers;
    /** For each trigger, how long it has been on. */
    private final float[] since;

    private final Signal arousal;
    private final Knob unit;
    private final float stepSeconds;

    Vertices(Settings settings, Wiring wiring, Param<Reference> from, int count) {
        triggers = wiring.input(settings.get(from)).values();
        x1 = wiring.memory(count);
        x2 = wiring.memory(count);
        x3 = wiring.memory(count);
        notAroused = wiring.memory(1);
        since = wiring.memory(triggers.length);
        arousal = wiring.scalar(settings.get(Common.AROUSAL));
        unit = wiring.timeConstant(settings.get(Common.UNIT));
        stepSeconds = wiring.stepSeconds();
    }

    float dt() {
        return stepSeconds / unit.get();
    }

    float arousal() {
        return arousal.get();
    }

    /** Once a step: the "Not-A" signal, which clears the memory loops. */
    void advanceReset() {
        notAroused[0] = Common.above(notAroused[0] + dt() * (1 - 0.1f * notAroused[0] - 4 * arousal()));
    }

    /** Once a step for each trigger: a pulse when it comes on. */
    float pulse(int trigger) {
        boolean pulsing = since[trigger] > 0 ? since[trigger] < PULSE_LENGTH : triggers[trigger] > 0.5f;
        since[trigger] = pulsing ? since[trigger] + dt() : triggers[trigger] > 0.5f ? PULSE_LENGTH : 0;
        return pulsing ? PULSE : 0;
    }

    /** {@code resettable} says whether the Not-A signal acts on it. */
    void advance(int at, float input, float inhibition, boolean resettable) {
        float dt = dt();
        float first = x1[at];
        x1[at] += dt * (Math.min(1, Common.above(x3[at] - 1f / 15)) + input - 0.5f * first);
        x2[at] = Common.above(x2[at] + dt * (2 * Common.above(first - 1) + arousal() - 0.125f * x2[at]));
        float reset = resettable ? 10 * notAroused[0] : 0;
        float change = 1.5f * Common.above(first - 2f / 3) - 2 * inhibition - 0.75f * x3[at] - reset;
        x3[at] = Common.above(x3[at] + dt * change);
    }
}
