package dev.midge.host.log.read;

import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.State;
import dev.midge.dft.signal.Signal;
import dev.midge.host.command.Order;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.log.format.Series;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.SampleBatch;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Turns a log's ticks back into a controller's inputs. */
public final class LogInputs {
    private final Controller controller;
    private final int[] seriesOfSensor;
    private final int missionSensor;
    private final Set<String> unknownParameters = new TreeSet<>();

    /**
     * Whether the navigator runs again. No keyframe holds its state, and format 1 does not say in which tick a mission
     * began; so after a gap, and in such a log, the brain gets the recorded legs instead.
     */
    private boolean navigating;

    /** Refuses a controller that the log cannot feed. */
    public LogInputs(Manifest manifest, Controller controller) {
        this.controller = controller;
        Vehicle vehicle = controller.vehicle();
        if (vehicle.stepNanos() != manifest.stepNanos()) {
            throw vehicle.settings()
                    .problem(Blueprint.STEP, "cannot change in a replay, since the log has one tick for each step");
        }
        seriesOfSensor = vehicle.sensors().stream()
                .mapToInt(sensor -> seriesOf(sensor, manifest))
                .toArray();
        missionSensor = vehicle.indexOf(SensorType.MISSION).orElse(-1);
        navigating = missionSensor >= 0 && manifest.format() > 1;
    }

    private static int seriesOf(Sensor sensor, Manifest manifest) {
        int series = manifest.series().indexOf(Series.of(sensor));
        if (series < 0) {
            throw sensor.settings()
                    .problem("is not in the log in that form; a replay has only the sensors that were recorded");
        }
        return series;
    }

    /** Fills the inputs from a tick. */
    public void feed(LoggedTick tick, Inputs inputs) {
        inputs.begin(tick.number(), tick.timeNanos(), tick.skippedSlots());
        navigating &= tick.missingBefore() == 0;
        if (navigating
                && !tick.answers().isEmpty()
                && tick.answers().stream().anyMatch(answer -> answer.is(Order.LOAD_MISSION))) {
            navigating = tick.mission().isPresent();
            tick.mission()
                    .ifPresent(text -> controller
                            .navigator()
                            .orElseThrow()
                            .offer(MissionFile.readPrinted(text, "the log's mission")));
            inputs.startMission();
        }
        inputs.alarm(tick.faults() & Fault.ALARMS & ~(navigating ? Navigator.FAULTS : 0));
        // The order to arm may have been in the gap.
        inputs.order(tick.missingBefore() > 0 && tick.mode() == Mode.ARMED ? Order.ARM : tick.order());
        for (int i = 0; i < seriesOfSensor.length; i++) {
            SampleBatch batch = tick.batch(seriesOfSensor[i]);
            for (int n = 0; i != missionSensor && n < batch.count(); n++) {
                inputs.add(i, batch.get(n));
            }
        }
        if (missionSensor >= 0
                && !navigating
                && (tick.has(seriesOfSensor[missionSensor])
                        || inputs.sample(missionSensor).validNanos() == Signal.NEVER)) {
            inputs.sample(missionSensor).set(tick.sample(seriesOfSensor[missionSensor]));
        }
        for (LoggedTick.Change change : tick.changes()) {
            int parameter = controller.brain().parameters().indexOf(change.parameter());
            if (parameter < 0) {
                unknownParameters.add(change.parameter());
            } else {
                inputs.change(parameter, change.value());
            }
        }
    }

    /** Takes the state from a tick's keyframe. Returns false where it has none that fits. */
    public boolean resume(LoggedTick tick, Inputs inputs) {
        navigating = false;
        State state = controller.brain().state();
        Optional<LoggedTick.Keyframe> keyframe = tick.keyframe()
                .filter(saved ->
                        saved.layout() == state.layout() && saved.state().remaining() == state.bytes());
        keyframe.ifPresent(saved -> controller.restore(saved.state(), inputs));
        return keyframe.isPresent();
    }

    /** The parameters whose live changes this brain could not take. */
    public Set<String> unknownParameters() {
        return unknownParameters;
    }
}
