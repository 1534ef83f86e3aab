package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SampleQueue;
import dev.midge.host.sensor.Sticks;

/** A ground station's sticks. They count while the vehicle's own were never heard, or are at rest with their switch not at manual or stop. */
final class StationSticks {
    private static final MessageType MANUAL = Dialect.type("MANUAL_CONTROL");
    private static final MessageType OVERRIDE = Dialect.type("RC_CHANNELS_OVERRIDE");
    private static final String[] AXES = {"y", "x", "z", "r"};
    private static final String[] CHANNELS = {"chan1_raw", "chan2_raw", "chan3_raw", "chan4_raw"};
    private static final int UNCHANGED = 0xFFFF;

    private final MavlinkSender mavlink;
    private final int sensor;
    private final long maxAgeNanos;
    private final boolean throttleRestsLow;
    private final float[] axes = new float[AXES.length];
    private final SampleQueue queue = new SampleQueue(Sticks.LENGTH, 0);
    private final Sample station = new Sample(Sticks.LENGTH);
    private final Sample own = new Sample(Sticks.LENGTH);
    private long passedNanos = Signal.NEVER;

    StationSticks(MavlinkSender mavlink, Vehicle vehicle, StationSettings.Kind kind) {
        this.mavlink = mavlink;
        sensor = vehicle.indexOf(Sticks.TYPE).orElseThrow();
        maxAgeNanos = vehicle.sensors().get(sensor).maxAgeNanos();
        throttleRestsLow = kind == StationSettings.Kind.AIRCRAFT;
    }

    /** On the station's thread, with the time of the loop's latest tick. */
    void take(Message message, long loopNanos) {
        boolean heard = false;
        if (message.is(MANUAL) && (message.whole("target") == mavlink.system || message.whole("target") == 0)) {
            heard = true;
            for (int i = 0; i < axes.length; i++) {
                // The largest value says that there is no such axis.
                axes[i] = message.real(AXES[i]) == Short.MAX_VALUE ? 0 : message.real(AXES[i]) / 1000;
            }
        } else if (message.is(OVERRIDE) && mavlink.addressed(message)) {
            for (int i = 0; i < axes.length; i++) {
                // A channel at 0 is given back, and with all given back the sticks are not heard.
                float micros = message.real(CHANNELS[i]);
                boolean fromLow = i == Sticks.THROTTLE && throttleRestsLow;
                axes[i] = micros == UNCHANGED
                        ? axes[i]
                        : micros == 0 ? 0 : fromLow ? Math.max(0, micros - 1000) / 1000 : (micros - 1500) / 500;
                heard |= micros != 0 && micros != UNCHANGED;
            }
        }
        if (heard) {
            for (int i = 0; i < axes.length; i++) {
                queue.draft().values()[i] = Math.max(-1, Math.min(1, axes[i]));
            }
            queue.publish(loopNanos);
        }
    }

    /** On the loop's thread, after the devices. */
    void sense(Inputs inputs) {
        Sample sticks = inputs.sample(sensor);
        if (sticks.validNanos() != passedNanos || inputs.batch(sensor).count() > 0) {
            own.set(sticks);
        }
        queue.pollNewest(station);
        long oldest = inputs.timeNanos() - maxAgeNanos;
        boolean ownHeard = own.validNanos() >= oldest;
        boolean ownWins = ownHeard
                && (!Sticks.atRest(own.values())
                        || Sticks.at(own.values(), Sticks.Position.MANUAL)
                        || Sticks.at(own.values(), Sticks.Position.STOP));
        // They must not hide the loss of a receiver, and with it of its switch and its dead man's button.
        boolean ownLost = !ownHeard && own.validNanos() != Signal.NEVER;
        if (station.validNanos() >= oldest && !ownWins && !ownLost) {
            sticks.set(station);
            sticks.values()[Sticks.SWITCH] = ownHeard ? own.values()[Sticks.SWITCH] : 0;
            sticks.values()[Sticks.RELEASED] = ownHeard ? own.values()[Sticks.RELEASED] : 0;
            sticks.stamp(Math.max(own.validNanos(), station.validNanos()));
            inputs.batch(sensor).clear();
        }
        passedNanos = sticks.validNanos();
    }
}
