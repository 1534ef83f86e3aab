package dev.midge.host.control;

import dev.midge.dft.config.Param;
import dev.midge.host.mission.Navigator;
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
    private volatile boolean manualChosen;
    private volatile boolean mayArm;
    private volatile boolean landed;
    private volatile boolean safe;
    private final boolean flies;
    private volatile long ticks;
    private volatile long timeNanos;

    /** For a controller that has not ticked yet. */
    public Status(Controller controller) {
        this.controller = controller;
        flies = controller.navigator().filter(Navigator::flies).isPresent();
        report = new FaultReport(controller.vehicle().sensors().size());
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        // The cause of a failsafe, a stop or a return is kept after it has cleared. Readers only make messages of this,
        // so the
        // loop takes no lock for them.
        if (outputs.faults() != 0
                || outputs.mode() == Mode.DISARMED
                || (outputs.mode().driving()
                        && (controller.task() == Action.WARN || (controller.task() != task && mode.driving())))) {
            report.set(outputs.report());
        }
        if (outputs.mode() != Mode.DISARMED) {
            everArmed = true;
            faultsWhileArmed.set(faultsWhileArmed.get() | outputs.faults());
        }
        manualChosen = controller.supervisor().manualChosen();
        mayArm = controller.supervisor().mayArm(outputs.report());
        landed = inputs.autopilotLanded() || (flies && controller.landed());
        safe = outputs.confirmedSafe();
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
        return controller.explanation().of(copy);
    }

    /** Whether the switch or an order has chosen manual control. */
    public boolean manualChosen() {
        return manualChosen;
    }

    /** Whether the pre-arm checks pass. */
    public boolean mayArm() {
        return mayArm;
    }

    /** Whether it is stopped or disarmed, and its outputs are confirmed safe. */
    public boolean safe() {
        return safe;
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
        return "ended " + (landed && mode == Mode.ARMED ? "landed" : Param.word(mode)) + "; "
                + (seen.isEmpty()
                        ? "no faults"
                        : seen.stream().map(Fault::meaning).collect(Collectors.joining("; ", "faults: ", "")));
    }
}
