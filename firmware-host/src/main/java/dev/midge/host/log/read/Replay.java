package dev.midge.host.log.read;

import dev.midge.dft.config.Spelling;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.State;
import dev.midge.host.command.Order;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.log.format.Series;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Sensor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Feeds a log's inputs to a controller, and compares what comes out with what was recorded. */
public final class Replay {
    /** Hears of each tick that was compared. */
    @FunctionalInterface
    public interface Listener {
        /** The tick as recorded, and the outputs as replayed. */
        void compared(LoggedTick recorded, Outputs replayed);
    }

    private final Manifest manifest;
    private final Controller controller;
    private final boolean unchanged;
    private final Inputs inputs;
    private final Outputs outputs;
    private final int[] seriesOfSensor;
    private final Comparison comparison;
    private final Set<String> unknownParameters = new TreeSet<>();
    private long gaps;
    private long passedOver;

    /**
     * {@code unchanged} says that the controller is the one that was recorded. Only then can it take the state from a
     * keyframe after a gap; another one just carries on.
     */
    public Replay(Manifest manifest, Controller controller, boolean unchanged) {
        this.manifest = manifest;
        this.controller = controller;
        this.unchanged = unchanged;
        Vehicle vehicle = controller.vehicle();
        if (vehicle.stepNanos() != manifest.stepNanos()) {
            throw vehicle.settings()
                    .problem(Blueprint.STEP, "cannot change in a replay, since the log has one tick for each step");
        }
        inputs = new Inputs(vehicle);
        outputs = new Outputs(vehicle);
        seriesOfSensor = vehicle.sensors().stream().mapToInt(this::seriesOf).toArray();
        comparison = new Comparison(manifest, controller);
    }

    private int seriesOf(Sensor sensor) {
        int series = manifest.series().indexOf(Series.of(sensor));
        if (series < 0) {
            throw sensor.settings()
                    .problem("is not in the log in that form; a replay has only the sensors that were recorded");
        }
        return series;
    }

    /** Replays the whole log. */
    public Comparison run(LogReader log, Listener listener) {
        LoggedTick tick = log.tick();
        boolean inStep = true;
        while (log.next()) {
            if (tick.missingBefore() > 0) {
                gaps++;
                inStep = !unchanged;
            }
            if (inStep) {
                feed(tick);
                controller.step(inputs, outputs);
                comparison.add(tick, outputs);
                listener.compared(tick, outputs);
            } else {
                passedOver++;
                inStep = resume(tick);
            }
        }
        return comparison;
    }

    /** Steps the controller on what was last fed. */
    public void step() {
        controller.step(inputs, outputs);
    }

    /** Whether every element now holds what it did in a tick. */
    public boolean matches(LoggedTick tick) {
        return comparison.firstDiffering(tick) < 0;
    }

    /** Takes a tick's inputs, and gives them. */
    public Inputs feed(LoggedTick tick) {
        inputs.begin(tick.number(), tick.timeNanos(), tick.skippedSlots());
        inputs.alarm(tick.faults() & Fault.ALARMS);
        // The order to arm may have been in the gap.
        inputs.order(tick.missingBefore() > 0 && tick.mode() == Mode.ARMED ? Order.ARM : tick.order());
        for (int i = 0; i < seriesOfSensor.length; i++) {
            if (tick.has(seriesOfSensor[i])) {
                inputs.sample(i).set(tick.sample(seriesOfSensor[i]));
            }
        }
        for (LoggedTick.Change change : tick.changes()) {
            int parameter = controller.brain().parameters().indexOf(change.parameter());
            if (parameter < 0) {
                unknownParameters.add(change.parameter());
            } else {
                inputs.change(parameter, change.value());
            }
        }
        return inputs;
    }

    /** Takes the state from a tick's keyframe. Returns false where it has none that fits. */
    public boolean resume(LoggedTick tick) {
        State state = controller.brain().state();
        Optional<LoggedTick.Keyframe> keyframe = tick.keyframe()
                .filter(saved ->
                        saved.layout() == state.layout() && saved.state().remaining() == state.bytes());
        keyframe.ifPresent(saved -> controller.restore(saved.state(), inputs));
        return keyframe.isPresent();
    }

    /** After the run: what could not be replayed, in words. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (gaps > 0) {
            notes.add("gaps in the log: " + gaps + "; "
                    + (unchanged
                            ? passedOver + " more ticks were passed over on the way to a keyframe"
                            : "the changed brain carried on across them"));
        }
        unknownParameters.forEach(
                name -> notes.add("this brain has no " + Spelling.quote(name) + ", so its live changes were left out"));
        return notes;
    }
}
