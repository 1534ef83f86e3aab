package dev.midge.sim.autopilot;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.host.mission.Point;
import dev.midge.host.sensor.LocalFrame;
import dev.midge.sim.vehicle.Pose;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stand-in's periodic messages. Its estimate of the pose is the truth. */
final class Streams {
    private static final MessageType POSITION = Dialect.type("LOCAL_POSITION_NED");
    private static final MessageType ATTITUDE = Dialect.type("ATTITUDE");
    private static final MessageType DISTANCE = Dialect.type("DISTANCE_SENSOR");
    private static final MessageType SYSTEM = Dialect.type("SYS_STATUS");
    private static final MessageType LANDED = Dialect.type("EXTENDED_SYS_STATE");
    private static final MessageType GLOBAL = Dialect.type("GLOBAL_POSITION_INT");
    private static final MessageType[] TYPES = {Heartbeats.TYPE, POSITION, ATTITUDE, DISTANCE, SYSTEM, LANDED, GLOBAL};
    private static final long SECOND = 1_000_000_000;

    private final SimulatedAutopilot autopilot;
    private final Pose pose;
    private final long[] periodsNanos = new long[TYPES.length];
    private final long[] dueNanos = new long[TYPES.length];

    private final LocalFrame frame = new LocalFrame(0, 0);
    /** Enough of each stream's latest payloads for the longest delay. */
    private final byte[][][] history = new byte[TYPES.length][64][64];

    private final int[] sent = new int[TYPES.length];
    private @Nullable StreamFaults faults;
    private double homeAltitude;

    Streams(SimulatedAutopilot autopilot, Pose pose, boolean unasked) {
        this.autopilot = autopilot;
        this.pose = pose;
        Arrays.fill(periodsNanos, unasked ? SECOND / 10 : 0);
        periodsNanos[0] = SECOND;
    }

    void placeAt(Point home) {
        frame.moveTo(home.latitude(), home.longitude());
        homeAltitude = home.altitude();
    }

    void suffer(StreamFaults newFaults) {
        faults = newFaults;
    }

    /** Returns false for a message that it does not have. */
    boolean setInterval(int id, long micros) {
        for (int i = 0; i < TYPES.length; i++) {
            if (TYPES[i].id() == id) {
                periodsNanos[i] = Math.max(0, micros) * 1000;
                dueNanos[i] = 0;
                return true;
            }
        }
        return false;
    }

    void send(Link link, long now) {
        for (int i = 0; i < TYPES.length; i++) {
            if (periodsNanos[i] > 0 && now >= dueNanos[i]) {
                dueNanos[i] = (now / periodsNanos[i] + 1) * periodsNanos[i];
                if (i == 0) {
                    link.send(autopilot.heartbeat());
                } else if (faults != null && !faults.off(TYPES[i], now)) {
                    link.send(faulty(i, faults, now));
                }
            }
        }
    }

    private Message faulty(int stream, StreamFaults suffered, long now) {
        MessageType type = TYPES[stream];
        Message message = fill(autopilot.draft(type), now, suffered.error(type, now));
        byte[][] payloads = history[stream];
        int newest = sent[stream] > 0 && suffered.stuck(type, now) ? sent[stream] - 1 : sent[stream]++;
        if (newest == 0 || !suffered.stuck(type, now)) {
            message.payload().get(0, payloads[newest % payloads.length]);
        }
        long back =
                Math.min(Math.min(newest, payloads.length - 1), suffered.delayNanos(type, now) / periodsNanos[stream]);
        message.payload().put(0, payloads[(int) (newest - back) % payloads.length]);
        return message;
    }

    private Message fill(Message message, long now, double error) {
        if (message.is(SYSTEM)) {
            return message.set("voltage_battery", Math.max(0, 12_600 + 1000 * error));
        }
        if (message.is(LANDED)) {
            return message.set("landed_state", autopilot.body.grounded() ? 1 : 2);
        }
        message.setBits("time_boot_ms", now / 1_000_000);
        if (message.is(POSITION)) {
            message.set("x", pose.north() + error).set("y", pose.east() + error).set("z", pose.down() + error);
            return message.set("vx", pose.velocity(0))
                    .set("vy", pose.velocity(1))
                    .set("vz", pose.velocity(2));
        }
        if (message.is(GLOBAL)) {
            message.set("lat", 1e7 * frame.latitude(pose.north() + error))
                    .set("lon", 1e7 * frame.longitude(pose.east() + error));
            message.set("alt", 1000 * (homeAltitude - pose.down() + error))
                    .set("relative_alt", -1000 * (pose.down() - error));
            return message.set("vx", 100 * pose.velocity(0)).set("vy", 100 * pose.velocity(1));
        }
        if (message.is(ATTITUDE)) {
            return message.set("yaw", pose.yaw() + error).set("yawspeed", pose.yawRate());
        }
        return message.set("max_distance", 4000)
                .set("current_distance", Math.min(4000, -100 * (pose.down() - error)))
                .set("orientation", 25);
    }
}
