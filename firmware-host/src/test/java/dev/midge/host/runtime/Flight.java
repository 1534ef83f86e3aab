package dev.midge.host.runtime;

import dev.midge.host.Toy;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.log.format.Disk;
import dev.midge.host.log.format.FileDisk;
import dev.midge.host.log.write.Recorder;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.VirtualClock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A recorded flight of a noisy toy, on a clock and a disk that the test controls. */
final class Flight implements VehicleIo, Disk {

    final List<Float> commands = new ArrayList<>();
    final List<Long> forcedNanos = new ArrayList<>();
    final Recorder recorder;
    private final VirtualClock clock = new VirtualClock();
    private final VehicleRuntime loop = new VehicleRuntime(vehicle(), this, this, clock);
    final Controller controller = loop.controller();
    private final Disk file;

    /** Whether the writer gets to work in a tick. */
    java.util.function.LongPredicate awake = tick -> true;

    /** Whether the disk is full in a tick. */
    java.util.function.LongPredicate full = tick -> false;

    Consumer<Inputs> meddle = inputs -> {};
    Runnable beforeWrite = () -> {};
    private long tick;

    Flight(Path log) throws IOException {
        file = new FileDisk(log);
        recorder = new Recorder(controller, "test", "run", List.of(), this);
    }

    static Vehicle vehicle() {
        return Toy.vehicle(
                "brain.u={type: node, noise: 0.3, resting-level: -1, inputs: {from: light, gain: 2}}",
                "brain.wish={type: gain, from: u, gain: 1}",
                "outputs.motor.slew=2/s");
    }

    Flight fly(int ticks) {
        TickListener writer = (inputs, outputs, late, busy) -> {
            commands.add(outputs.commands()[0]);
            if (awake.test(tick)) {
                recorder.drain(clock.nanos());
            }
        };
        loop.listen(recorder);
        loop.listen(writer);
        loop.arm(0);
        loop.run(ticks * Toy.STEP);
        return this;
    }

    Flight land() {
        recorder.close();
        return this;
    }

    @Override
    public boolean sense(Inputs inputs) {
        tick = inputs.tick();
        if (tick % 3 == 0) {
            inputs.sample(0).values()[0] = Sample.grey((int) (tick * 7 % 256));
            inputs.sample(0).stamp(inputs.timeNanos());
        }
        meddle.accept(inputs);
        return true;
    }

    void stallLoop(long nanos) {
        clock.sleepUntil(clock.nanos() + nanos);
    }

    @Override
    public void act(Outputs outputs) {}

    @Override
    public void write(ByteBuffer bytes) throws IOException {
        beforeWrite.run();
        if (full.test(tick)) {
            file.write(bytes.limit(bytes.limit() / 2));
            throw new IOException("No space left on device");
        }
        file.write(bytes);
    }

    @Override
    public void force() {
        forcedNanos.add(clock.nanos());
    }

    @Override
    public void truncate(long size) throws IOException {
        file.truncate(size);
    }

    @Override
    public Optional<FileChannel> scratch() {
        return file.scratch();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
