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
                link.send(i == 0 ? autopilot.heartbeat() : fill(autopilot.draft(TYPES[i]), now));
            }
        }
    }

    private Message fill(Message message, long now) {
        if (message.is(SYSTEM)) {
            return message.set("voltage_battery", 12_600);
        }
        if (message.is(LANDED)) {
            return message.set("landed_state", autopilot.body.grounded() ? 1 : 2);
        }
        message.setBits("time_boot_ms", now / 1_000_000);
        if (message.is(POSITION)) {
            message.set("x", pose.north()).set("y", pose.east()).set("z", pose.down());
            return message.set("vx", pose.velocity(0))
                    .set("vy", pose.velocity(1))
                    .set("vz", pose.velocity(2));
        }
        if (message.is(GLOBAL)) {
            message.set("lat", 1e7 * frame.latitude(pose.north())).set("lon", 1e7 * frame.longitude(pose.east()));
            message.set("alt", 1000 * (homeAltitude - pose.down())).set("relative_alt", -1000 * pose.down());
            return message.set("vx", 100 * pose.velocity(0)).set("vy", 100 * pose.velocity(1));
        }
        if (message.is(ATTITUDE)) {
            return message.set("yaw", pose.yaw()).set("yawspeed", pose.yawRate());
        }
        return message.set("max_distance", 4000)
                .set("current_distance", Math.min(4000, -100 * pose.down()))
                .set("orientation", 25);
    }
}
