package dev.midge.workbench.report;

import dev.midge.dft.config.BadInputException;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.loop.TickListener;
import dev.midge.host.safety.Output;
import dev.midge.sim.vehicle.Pose;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a row for each tick: the time, the true pose and the outputs. */
public final class TruthFile implements TickListener, AutoCloseable {
    private final Path file;
    private final Writer out;
    private final Pose pose;

    /** Creates the file, and writes its header. */
    public TruthFile(Path file, Vehicle vehicle, Pose pose) {
        this.file = file;
        this.pose = pose;
        try {
            out = Files.newBufferedWriter(file);
            out.write("t,north,east,down,yaw");
            for (Output output : vehicle.outputs()) {
                out.write("," + Csv.text(output.name()));
            }
            out.write('\n');
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        try {
            out.write(Csv.fixed(inputs.timeNanos() / 1e9));
            for (double value : new double[] {pose.north(), pose.east(), pose.down(), pose.yaw()}) {
                out.write("," + Csv.fixed(value));
            }
            for (float command : outputs.commands()) {
                out.write("," + Csv.fixed(command));
            }
            out.write('\n');
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }
}
