package dev.midge.workbench.cli;

import dev.midge.dft.config.Param;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.loop.TickListener;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** The loop's latest mode and faults, for another thread to read. */
final class Status implements TickListener {
    private volatile Mode mode = Mode.DISARMED;
    private volatile int faults;
    private final AtomicInteger faultsWhileArmed = new AtomicInteger();
    private volatile long timeNanos;

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        faults = outputs.faults();
        mode = outputs.mode();
        timeNanos = inputs.timeNanos();
        if (mode != Mode.DISARMED) {
            faultsWhileArmed.set(faultsWhileArmed.get() | faults);
        }
    }

    Mode mode() {
        return mode;
    }

    int faults() {
        return faults;
    }

    long timeNanos() {
        return timeNanos;
    }

    String summary() {
        int seen = faultsWhileArmed.get();
        return "ended " + Param.word(mode) + "; " + (seen == 0 ? "no faults" : "faults: " + describe(seen));
    }

    static String describe(int faults) {
        return Fault.in(faults).stream().map(Fault::meaning).collect(Collectors.joining("; "));
    }
}
