package dev.midge.host.safety;

import dev.midge.dft.engine.State;
import java.util.List;

/** The last word on every output: in range, no faster than its slew limit, never NaN, and safe unless armed. */
public final class OutputLimiter {
    private final Output[] outputs;
    private final float stepSeconds;
    private final float[] last;

    /** Starts with every output safe. */
    public OutputLimiter(List<Output> outputs, long stepNanos, State state) {
        this.outputs = outputs.toArray(Output[]::new);
        this.stepSeconds = (float) (stepNanos / 1e9);
        this.last = state.keep(new float[outputs.size()]);

        restart();
    }

    /** Replaces this tick's wishes with what the motors may have. */
    public void apply(Mode mode, float[] commands) {
        for (int i = 0; i < last.length; i++) {
            Output output = outputs[i];
            if (mode.driving()) {
                float wish = Float.isFinite(commands[i]) ? commands[i] : output.safe();
                float stride = output.slewPerSecond() * stepSeconds;
                last[i] = clamp(clamp(wish, last[i] - stride, last[i] + stride), output.least(), output.most());
            } else {
                last[i] = mode == Mode.FAILSAFE ? output.failsafe() : output.safe();
            }
            commands[i] = last[i];
        }
    }

    /** After a stall, in which the watchdog had made them safe, the outputs rise from there again. */
    public void restart() {
        for (int i = 0; i < last.length; i++) {
            last[i] = outputs[i].safe();
        }
    }

    /** What an output was last given. */
    public float last(int output) {
        return last[output];
    }

    private static float clamp(float value, float least, float most) {
        return Math.max(least, Math.min(most, value));
    }
}
