package dev.midge.host.control;

import dev.midge.host.command.Command;
import dev.midge.host.command.CommandQueue;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.FaultReport;
import dev.midge.host.safety.Mode;
import java.util.ArrayList;
import java.util.List;

/** What a tick decided. */
public final class Outputs {
    private final float[] commands;
    private final FaultReport report;
    private final List<Command> answered = new ArrayList<>(CommandQueue.MOST_A_TICK);
    private boolean confirmedSafe;
    Mode mode = Mode.DISARMED;

    /** With every output of a vehicle at its safe value. */
    public Outputs(Vehicle vehicle) {
        commands = new float[vehicle.outputs().size()];
        report = new FaultReport(vehicle.sensors().size());
        for (int i = 0; i < commands.length; i++) {
            commands[i] = vehicle.outputs().get(i).safe();
        }
    }

    /** The command for each output, in the vehicle's order, as the guard passed it. */
    public float[] commands() {
        return commands;
    }

    /** The commands that this tick answers. */
    public List<Command> answered() {
        return answered;
    }

    /** Whether the vehicle is stopped or disarmed, and the hardware or the autopilot has confirmed that. */
    public boolean confirmedSafe() {
        return confirmedSafe;
    }

    /** Notes that. */
    public void confirmedSafe(boolean confirmed) {
        confirmedSafe = confirmed;
    }

    /** The mode at the end of the tick. */
    public Mode mode() {
        return mode;
    }

    /** The faults that are present, as bits of {@link Fault}. */
    public int faults() {
        return report.faults();
    }

    /** The faults in detail. */
    public FaultReport report() {
        return report;
    }
}
