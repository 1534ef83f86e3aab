package dev.midge.host.telemetry;

import dev.midge.actuators.autopilot.Autopilot;
import dev.midge.actuators.autopilot.Phase;
import dev.midge.actuators.autopilot.Reading;
import dev.midge.actuators.autopilot.Setpoint;
import dev.midge.actuators.autopilot.Telemetry;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.GpsOrigin;
import dev.midge.host.sensor.Sample;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/**
 * Gives the brain an autopilot's telemetry as sensors, and the autopilot the brain's outputs as setpoints. Its lock is
 * the loop's and the watchdog's alone: other threads read what those have published.
 */
public final class AutopilotBridge implements VehicleIo, AutoCloseable {
    private static final long RELEASE_PATIENCE_NANOS = 4_000_000_000L;
    private static final long RELEASE_STEP_NANOS = 20_000_000;

    private final Link link;
    private final Autopilot autopilot;
    private final int[] sensors;
    private final Reading[] readings;
    private final int[] flightSensors;
    private final int[] outputs;
    private final Setpoint[] meanings;
    private final float[] setpoints = new float[Setpoint.values().length];
    private final ConcurrentLinkedQueue<String> notes = new ConcurrentLinkedQueue<>();
    private final GpsOrigin origin = new GpsOrigin();
    private final long[] latenciesNanos;
    private long nowNanos;
    private volatile Phase phase = Phase.IDLE;
    private volatile boolean silent = true;
    private volatile String refusal = "";

    /** Takes over a link. */
    public AutopilotBridge(AutopilotSettings settings, Link link) {
        this.link = link;
        autopilot = new Autopilot(link, settings.wishes(), notes::add);
        sensors =
                settings.readings.keySet().stream().mapToInt(Integer::intValue).toArray();
        readings = settings.readings.values().toArray(Reading[]::new);
        latenciesNanos = settings.latenciesNanos.values().stream()
                .mapToLong(Long::longValue)
                .toArray();
        flightSensors =
                settings.flightSensors.stream().mapToInt(Integer::intValue).toArray();
        outputs =
                settings.setpoints.keySet().stream().mapToInt(Integer::intValue).toArray();
        meanings = settings.setpoints.values().toArray(Setpoint[]::new);
    }

    @Override
    public synchronized boolean sense(Inputs inputs) {
        receive(inputs.timeNanos());
        Telemetry told = autopilot.telemetry();
        for (int i = 0; i < sensors.length; i++) {
            Sample sample = inputs.sample(sensors[i]);
            long measuredNanos = told.stampNanos(readings[i]) - latenciesNanos[i];
            if (told.stampNanos(readings[i]) != Telemetry.NEVER && measuredNanos > sample.validNanos()) {
                copy(readings[i], told.values(readings[i]), sample.values());
                sample.stamp(measuredNanos);
            }
        }
        for (int sensor : flightSensors) {
            inputs.sample(sensor).values()[0] = autopilot.phase() == Phase.FLYING ? 1 : 0;
            inputs.sample(sensor).values()[1] = told.armed() ? 1 : 0;
            inputs.sample(sensor).stamp(inputs.timeNanos());
        }
        inputs.alarm(Fault.AUTOPILOT_LOST.when(autopilot.silent())
                | Fault.AUTOPILOT_UNFIT.when(!autopilot.refusal().isEmpty())
                | Fault.TAKEOVER.when(autopilot.phase() == Phase.YIELDED && !autopilot.silent()));
        inputs.autopilotLanded(autopilot.phase() == Phase.LANDED);
        return true;
    }

    @Override
    public synchronized void act(Outputs commands) {
        for (int i = 0; i < outputs.length; i++) {
            setpoints[meanings[i].ordinal()] = commands.commands()[outputs[i]];
        }
        send(commands.mode().driving());
    }

    @Override
    public synchronized void rest(Outputs safe, long timeNanos) {
        idle(timeNanos);
    }

    /** Listens and answers for a moment, without commanding. */
    public synchronized void idle(long timeNanos) {
        receive(timeNanos);
        send(false);
    }

    private void send(boolean wanted) {
        autopilot.send(wanted, setpoints);
        phase = autopilot.phase();
        silent = autopilot.silent();
        refusal = autopilot.refusal();
    }

    private void copy(Reading reading, float[] told, float[] sample) {
        if (reading == Reading.GLOBAL) {
            origin.write(
                    (told[0] * 65_536.0 + told[1]) / 1e7,
                    (told[2] * 65_536.0 + told[3]) / 1e7,
                    told[4],
                    told[5],
                    sample);
            sample[Gps.VELOCITY_NORTH] = told[6];
            sample[Gps.VELOCITY_EAST] = told[7];
        } else {
            System.arraycopy(told, 0, sample, 0, sample.length);
        }
    }

    private void receive(long timeNanos) {
        nowNanos = Math.max(nowNanos, timeNanos);
        autopilot.receive(nowNanos);
    }

    /** After the last tick: sends zero velocity and then a hold mode. Returns false where that was never confirmed. */
    public boolean release(Clock clock, Runnable meanwhile) {
        long deadline = clock.nanos() + RELEASE_PATIENCE_NANOS;
        do {
            clock.sleepUntil(clock.nanos() + RELEASE_STEP_NANOS);
            idle(clock.nanos());
            meanwhile.run();
        } while (unsettled() && clock.nanos() < deadline);
        return atRest();
    }

    private boolean unsettled() {
        return phase() == Phase.STOPPING || phase() == Phase.HOLDING || phase() == Phase.ASKING_TO_LAND;
    }

    @Override
    public synchronized void permit() {
        autopilot.permit();
    }

    /** How far midge is in command. */
    public Phase phase() {
        return phase;
    }

    /** Why the autopilot cannot be commanded, or "" where it can. */
    public String trouble() {
        if (!silent) {
            return refusal;
        }
        return link.wire().trouble().isEmpty()
                ? "no heartbeat; " + link
                : link.wire().trouble();
    }

    @Override
    public synchronized void energise(boolean on) {
        autopilot.prepare(on);
    }

    /** While its link is lost, nothing says that it has stopped. One that is heard again has outlasted its time-out. */
    @Override
    public boolean atRest() {
        return !(phase == Phase.LOST && silent)
                && (phase == Phase.IDLE || phase.compareTo(Phase.HOLDING) > 0)
                && phase != Phase.ASKING_TO_LAND;
    }

    @Override
    public List<String> troubles() {
        return List.of(trouble().isEmpty() ? phase.words() : "autopilot: " + trouble());
    }

    /** Passes on what the operator should know. The loop only queues it. */
    public void tell(Consumer<String> listener) {
        for (String note = notes.poll(); note != null; note = notes.poll()) {
            listener.accept(note);
        }
    }

    /** The link. */
    public Link link() {
        return link;
    }

    @Override
    public void close() {
        link.close();
    }
}
