package dev.midge.workbench.plot;

import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.sim.experiment.CsvFile;
import dev.midge.sim.vehicle.Pose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a row for each tick: the time, the true pose and the outputs. */
public final class TruthFile implements TickListener, AutoCloseable {
    private final CsvFile table;
    private final Pose pose;

    /** Creates the file, and writes its header. */
    public TruthFile(Path file, Vehicle vehicle, Pose pose) {
        this.pose = pose;
        List<String> header = new ArrayList<>(List.of("t", "north", "east", "down", "yaw"));
        vehicle.outputs().forEach(output -> header.add(output.name()));
        table = new CsvFile(file, header);
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        table.time(inputs.timeNanos())
                .fixed(pose.north())
                .fixed(pose.east())
                .fixed(pose.down())
                .fixed(pose.yaw());
        table.numbers(outputs.commands()).endRow();
    }

    @Override
    public void close() {
        table.close();
    }
}
