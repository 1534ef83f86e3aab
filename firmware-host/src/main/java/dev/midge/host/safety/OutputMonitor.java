package dev.midge.host.safety;

import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.State;
import dev.midge.dft.signal.Signal;
import java.util.List;

/** Finds outputs that stay at a limit, and commands that have no effect. */
public final class OutputMonitor {
    /** A mixer's rounding may leave an output this share of its range short of the end. */
    private static final float NEAR = 0.001f;

    private final Output[] outputs;
    private final long[] limitsNanos;
    private final Effect[] effects;
    private final Signal[] commands;
    private final Signal[] responses;
    private final long stepNanos;
    private final long[] pinnedNanos;
    private final long[] shortfallNanos;

    /** An autopilot's setpoints rest at their limits in any long climb, so those that are {@code setpoints} need a stated time. */
    public OutputMonitor(
            List<Output> outputs, boolean setpoints, List<Effect> effects, Architecture brain, State state) {
        this.outputs = outputs.toArray(Output[]::new);
        this.effects = effects.toArray(Effect[]::new);
        limitsNanos = outputs.stream()
                .map(Output::settings)
                .mapToLong(keys ->
                        setpoints && !keys.states(Output.PINNED_AFTER) ? Long.MAX_VALUE : keys.get(Output.PINNED_AFTER))
                .toArray();
        commands = effects.stream().map(Effect::command).map(brain::signal).toArray(Signal[]::new);
        responses = effects.stream().map(Effect::response).map(brain::signal).toArray(Signal[]::new);
        stepNanos = brain.stepNanos();
        pinnedNanos = state.keep(new long[outputs.size()]);
        shortfallNanos = state.keep(new long[effects.size()]);
    }

    /** One tick, which counts only while the brain is {@code inControl}. With a sensor out, no response can be trusted. */
    public void check(boolean inControl, OutputLimiter guard, FaultReport report) {
        for (int i = 0; i < outputs.length; i++) {
            Output output = outputs[i];
            float given = guard.last(i);
            float slack = NEAR * (output.most() - output.least());
            boolean pinned = Math.abs(given - output.safe()) > slack
                    && (given >= output.most() - slack || given <= output.least() + slack);
            pinnedNanos[i] = inControl && pinned ? pinnedNanos[i] + stepNanos : 0;
            if (pinnedNanos[i] >= limitsNanos[i]) {
                report.blame(Fault.OUTPUT_PINNED, i);
            }
        }
        boolean measured = inControl && (report.faults() & Fault.OF_A_SENSOR) == 0;
        for (int i = 0; i < effects.length; i++) {
            Effect effect = effects[i];
            float command = commands[i].get();
            boolean fallsShort =
                    Math.abs(command) >= effect.above() && Math.signum(command) * responses[i].get() < effect.least();
            // It counts down as fast as up, so that a noisy response cannot hide a dead motor.
            long next = Math.min(2 * effect.withinNanos(), shortfallNanos[i] + (fallsShort ? stepNanos : -stepNanos));
            shortfallNanos[i] = measured ? Math.max(0, next) : 0;
            if (shortfallNanos[i] >= effect.withinNanos()) {
                report.blame(Fault.NO_EFFECT, i);
            }
        }
    }
}
