package dev.midge.host.runtime;

import dev.midge.actuators.board.SysfsFile;
import dev.midge.actuators.motor.Motor;
import dev.midge.actuators.pwm.PwmChips;
import dev.midge.dft.config.BadInputException;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorThread;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A vehicle's open devices. Each sensor is read by its own thread; the motors are written by the loop or its watchdog. */
public final class OpenDevices implements VehicleIo, AutoCloseable {
    private final PwmChips board;
    private final List<SensorThread> sources = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Motor> motors = new ArrayList<>();
    private final Optional<SysfsFile> heartbeatPin;

    /** Where each source and motor is among the vehicle's sensors and outputs. */
    private final List<Integer> sensorIndexes = new ArrayList<>();

    private final List<Integer> outputIndexes = new ArrayList<>();
    private final List<Sample> scratch = new ArrayList<>();
    private long armingNanos;
    private volatile long pulsesSinceNanos = System.nanoTime();
    private volatile boolean energised;
    private volatile @Nullable IOException failure;
    private volatile int failedMotor;

    OpenDevices(PwmChips board, Optional<SysfsFile> heartbeatPin) {
        this.board = board;
        this.heartbeatPin = heartbeatPin;
    }

    void add(int index, Sensor sensor, SensorThread source) {
        scratch.add(new Sample(sensor.length()));
        sensorIndexes.add(index);
        sources.add(source);
    }

    void add(int index, Output output, Motor motor, long motorArmingNanos) {
        outputIndexes.add(index);
        outputs.add(output);
        motors.add(motor);
        armingNanos = Math.max(armingNanos, motorArmingNanos);
        pulsesSinceNanos = System.nanoTime();
    }

    /** The board under the devices. */
    public PwmChips board() {
        return board;
    }

    /** The pin that feeds a hardware watchdog, if there is one. */
    public Optional<SysfsFile> heartbeatPin() {
        return heartbeatPin;
    }

    /** The sensors' sources. */
    public List<SensorThread> sources() {
        return sources;
    }

    @Override
    public void energise(boolean on) {
        if (on && !energised && board.gated()) {
            pulsesSinceNanos = System.nanoTime();
        }
        energised = on;
        board.energise(on);
    }

    @Override
    public long armingLeftNanos() {
        return Math.max(0, pulsesSinceNanos + armingNanos - System.nanoTime());
    }

    @Override
    public boolean sense(Inputs into) {
        boolean going = true;
        for (int i = 0; i < sources.size(); i++) {
            going &= !sources.get(i).ended();
            while (sources.get(i).poll(scratch.get(i))) {
                into.add(sensorIndexes.get(i), scratch.get(i));
            }
        }
        into.alarm(Fault.OUTPUT_FAILURE.when(!outputsWork()));
        return going;
    }

    /** Writes every motor, also those after one that fails. A failure is reported with the next tick's inputs. */
    @Override
    public synchronized void act(Outputs commands) {
        IOException failed = null;
        for (int i = 0; i < motors.size(); i++) {
            try {
                motors.get(i).drive(commands.commands()[outputIndexes.get(i)]);
            } catch (IOException e) {
                failed = e;
                failedMotor = i;
            }
        }
        failure = failed;
    }

    @Override
    public boolean atRest() {
        return outputsWork() && board.upToDate();
    }

    /** For calibration: the motor at an index of {@link Hardware#ownOutputs}. */
    public Motor motor(int output) {
        return motors.get(output);
    }

    @Override
    public boolean outputsWork() {
        return failure == null && board.failure() == null;
    }

    @Override
    public List<String> troubles() {
        List<String> lines = new ArrayList<>();
        sources.stream()
                .filter(source -> !source.trouble().isEmpty())
                .forEach(source -> lines.add(source.name() + ": " + source.trouble()));
        Optional.ofNullable(failure)
                .ifPresent(e -> lines.add(outputs.get(failedMotor).name() + ": " + BadInputException.reason(e)));
        Optional.ofNullable(board.failure()).ifPresent(e -> lines.add("pca9685: " + BadInputException.reason(e)));
        return lines;
    }

    /** Lets go of all devices, also those after one that fails. The Pi's own channels keep their last pulse. */
    @Override
    public void close() {
        IOException failed = null;
        for (Closeable device :
                Stream.<Closeable>concat(motors.stream(), Stream.of(board)).toList()) {
            try {
                device.close();
            } catch (IOException e) {
                failed = e;
            }
        }
        sources.forEach(SensorThread::close);
        if (failed != null) {
            throw new UncheckedIOException(
                    "an output could not be left safe: " + BadInputException.reason(failed), failed);
        }
    }
}
