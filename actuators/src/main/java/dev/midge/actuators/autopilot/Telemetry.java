package dev.midge.actuators.autopilot;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import java.util.Arrays;
import java.util.stream.Stream;

/** The latest that is known of one autopilot. Other components of its system have heartbeats too, and are not listened to. */
public final class Telemetry {
    /** The time of something that has not been heard yet; far enough back to be old, and near enough to subtract. */
    public static final long NEVER = Long.MIN_VALUE / 2;

    static final MessageType LANDED_STATE = Dialect.type("EXTENDED_SYS_STATE");

    private static final Reading[] READINGS = Reading.values();
    private static final int ON_GROUND = 1;
    private static final int DOWNWARD = 25;

    private final float[][] values =
            Stream.of(READINGS).map(reading -> new float[reading.length]).toArray(float[][]::new);
    private final long[] stampsNanos = new long[READINGS.length];
    long heardNanos = NEVER;
    long heartbeatNanos = NEVER;
    long landedStateNanos = NEVER;
    int autopilot;
    int vehicleType;
    int mode;
    int status;
    boolean armed;
    boolean airborne;

    Telemetry() {
        Arrays.fill(stampsNanos, NEVER);
    }

    /** The live values of a reading. */
    public float[] values(Reading reading) {
        return values[reading.ordinal()];
    }

    /** When a reading last arrived, or {@link #NEVER}. */
    public long stampNanos(Reading reading) {
        return stampsNanos[reading.ordinal()];
    }

    /** Whether the autopilot says that it is armed. */
    public boolean armed() {
        return armed;
    }

    void take(Message message, long nowNanos) {
        heardNanos = nowNanos;
        if (message.is(Heartbeats.TYPE)) {
            heartbeatNanos = nowNanos;
            autopilot = (int) message.whole("autopilot");
            vehicleType = (int) message.whole("type");
            mode = (int) message.whole("custom_mode");
            status = (int) message.whole("system_status");
            armed = (message.whole("base_mode") & Heartbeats.ARMED) != 0;
        } else if (message.is(LANDED_STATE)) {
            landedStateNanos = nowNanos;
            airborne = message.whole("landed_state") > ON_GROUND;
        }
        for (Reading reading : READINGS) {
            // A vehicle may have range finders that look other ways.
            if (message.is(reading.type)
                    && (reading != Reading.RANGE || message.whole("orientation") == DOWNWARD)
                    && reading.decode(message, values(reading))) {
                stampsNanos[reading.ordinal()] = nowNanos;
            }
        }
    }
}
