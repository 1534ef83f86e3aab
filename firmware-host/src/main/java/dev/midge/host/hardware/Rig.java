package dev.midge.host.hardware;

import dev.midge.actuators.motor.Motor;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Spelling;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.loop.Clock;
import dev.midge.host.loop.World;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.LatestSample;
import dev.midge.host.sensor.Sensor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vehicle's open devices. Each sensor is read by its own thread; the motors are written by the loop. */
public final class Rig implements World, AutoCloseable {
    private record Input(String name, Feed feed, LatestSample slot) {}

    private final List<Input> inputs = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Motor> motors = new ArrayList<>();
    private volatile boolean ended;
    private volatile @Nullable RuntimeException failure;

    Rig() {}

    void add(Sensor sensor, Feed feed) {
        inputs.add(new Input(sensor.name(), feed, new LatestSample(sensor.length())));
    }

    void add(Output output, Motor motor) {
        outputs.add(output);
        motors.add(motor);
    }

    /** Starts a thread for each sensor. */
    public void start(Clock clock) {
        for (int i = 0; i < inputs.size(); i++) {
            int sensor = i;
            Thread thread = new Thread(
                    () -> {
                        while (!ended) {
                            pump(sensor, clock);
                        }
                    },
                    "midge-sensor-" + inputs.get(i).name());
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Reads one sample of one sensor on the calling thread. */
    public void pump(int sensor, Clock clock) {
        try {
            if (!inputs.get(sensor).feed().pump(inputs.get(sensor).slot(), clock)) {
                ended = true;
            }
        } catch (RuntimeException e) {
            if (!ended) {
                failure = e;
            }
            ended = true;
        }
    }

    @Override
    public boolean sense(Inputs into) {
        RuntimeException failed = failure;
        if (failed != null) {
            throw failed;
        }
        for (int i = 0; i < inputs.size(); i++) {
            inputs.get(i).slot().take(into.sample(i));
        }
        return !ended || failure != null;
    }

    /** Writes every motor, also those after one that fails. */
    @Override
    public void act(Outputs commands) {
        UncheckedIOException failed = null;
        for (int i = 0; i < motors.size(); i++) {
            try {
                motors.get(i).drive(commands.commands()[i]);
            } catch (IOException e) {
                failed = new UncheckedIOException(
                        "cannot drive " + Spelling.quote(outputs.get(i).name()) + ": " + BadInputException.reason(e),
                        e);
            }
        }
        if (failed != null) {
            throw failed;
        }
    }

    /** Lets go of the devices. The motors keep their last command. */
    @Override
    public void close() {
        ended = true;
        inputs.forEach(input -> input.feed().close());
        for (Motor motor : motors) {
            try {
                motor.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
