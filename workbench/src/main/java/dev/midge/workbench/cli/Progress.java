package dev.midge.workbench.cli;

import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import java.util.Locale;
import org.tinylog.Logger;

/** Says how far a simulation has come, a few times in all. */
final class Progress implements TickListener {
    private static final int REPORTS = 4;

    private final long durationNanos;
    private int reported;

    Progress(long durationNanos) {
        this.durationNanos = durationNanos;
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        if (inputs.timeNanos() >= durationNanos / REPORTS * reported) {
            reported++;
            Logger.info(String.format(
                    Locale.ROOT, "simulating: %.1f of %.1f s", inputs.timeNanos() / 1e9, durationNanos / 1e9));
        }
    }
}
