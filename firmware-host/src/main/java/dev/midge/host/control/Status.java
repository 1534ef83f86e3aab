package dev.midge.host.control;

import dev.midge.dft.config.Param;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.FaultReport;
import dev.midge.host.safety.Mode;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** The loop's latest tick, for other threads to read. */
public final class Status implements TickListener {
    private final Controller controller;
    private final FaultReport report;
    private final AtomicInteger faultsWhileArmed = new AtomicInteger();
    private volatile Mode mode = Mode.DISARMED;
    private volatile Action task = Action.WARN;
    private volatile boolean everArmed;
    private volatile long ticks;
    private volatile long timeNanos;

    /** For a controller that has not ticked yet. */
    public Status(Controller controller) {
        this.controller = controller;
        report = new FaultReport(controller.vehicle().sensors().size());
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        // The cause of a failsafe or a stop is kept after it has cleared. Readers only make messages of this, so the
        // loop takes no lock for them.
        if (outputs.faults() != 0 || outputs.mode() == Mode.DISARMED || outputs.mode() == Mode.ARMED) {
            report.set(outputs.report());
        }
        if (outputs.mode() != Mode.DISARMED) {
            everArmed = true;
            faultsWhileArmed.set(faultsWhileArmed.get() | outputs.faults());
        }
        mode = outputs.mode();
        task = controller.task();
        timeNanos = inputs.timeNanos();
        ticks = inputs.tick() + 1;
    }

    /** The mode. */
    public Mode mode() {
        return mode;
    }

    /** See {@link Controller#task}. */
    public Action task() {
        return task;
    }

    /** Whether the motors may turn, now or once a fault has cleared. */
    public boolean moving() {
        return mode.moving();
    }

    /** The faults that are present, or that caused the present mode. */
    public int faults() {
        return report.faults();
    }

    /** Those faults in words. */
    public List<String> explain() {
        FaultReport copy = new FaultReport(controller.vehicle().sensors().size());
        copy.set(report);
        return controller.explain(copy);
    }

    /** Whether it has ever left the disarmed mode. */
    public boolean everArmed() {
        return everArmed;
    }

    /** How many ticks have run. */
    public long ticks() {
        return ticks;
    }

    /** The time of the latest tick. */
    public long timeNanos() {
        return timeNanos;
    }

    /** The mode, every fault that there has been while armed, and those that are present. */
    public String summary() {
        List<Fault> seen = Fault.in(faultsWhileArmed.get() | faults());
        return "ended " + Param.word(mode) + "; "
                + (seen.isEmpty()
                        ? "no faults"
                        : seen.stream().map(Fault::meaning).collect(Collectors.joining("; ", "faults: ", "")));
    }
}
