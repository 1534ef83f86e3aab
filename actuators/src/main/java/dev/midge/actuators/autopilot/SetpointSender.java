package dev.midge.actuators.autopilot;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.dft.config.Param;
import dev.midge.dft.math.Trig;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns setpoints into the one message that a vehicle really obeys. Autopilots never acknowledge setpoints, and drop the
 * combinations that they do not like without a word, so those are refused here.
 */
public final class SetpointSender {
    /** The message of velocities and positions. */
    public static final MessageType LOCAL_TARGET = Dialect.type("SET_POSITION_TARGET_LOCAL_NED");

    /** Bits of its mask. A set bit means that the field is to be ignored. */
    public static final int POSITION = 0x007, VELOCITY = 0x038, ACCELERATION = 0x1C0, YAW = 0x400, YAW_RATE = 0x800;

    /** Its frames: north, east and down, and forward, right and down. Both stacks take these two. */
    public static final int LOCAL_FRAME = 1, BODY_FRAME = 8;

    private static final MessageType ATTITUDE_TARGET = Dialect.type("SET_ATTITUDE_TARGET");
    private static final MessageType STICKS = Dialect.type("RC_CHANNELS_OVERRIDE");
    private static final int POSITION_DOWN = 0x004;
    private static final int VELOCITY_DOWN = 0x020;

    /** ArduPilot takes sticks only from the ground station's system. */
    private static final int GROUND_STATION = 255;

    /** A blimp's speeds at full stick: the defaults of MAX_VEL_XY, MAX_VEL_Z and MAX_VEL_YAW. */
    private static final float FULL_HORIZONTAL = 0.5f, FULL_VERTICAL = 0.4f, FULL_YAW = 0.5f;

    private static final Set<Setpoint> WORLD = EnumSet.of(Setpoint.VELOCITY_NORTH, Setpoint.VELOCITY_EAST);
    private static final Set<Setpoint> BODY = EnumSet.of(Setpoint.VELOCITY_FORWARD, Setpoint.VELOCITY_RIGHT);
    private static final Set<Setpoint> PLACE = EnumSet.of(Setpoint.POSITION_NORTH, Setpoint.POSITION_EAST);

    private final Flavour flavour;
    private final Set<Setpoint> used;
    private final Link link;
    private final int system;
    private final int frame;
    private final int mask;

    /** For a combination that has no {@link #refusal}. */
    SetpointSender(Flavour flavour, Set<Setpoint> used, Link link, int system) {
        this.flavour = flavour;
        this.used = used;
        this.link = link;
        this.system = system;
        frame = any(used, BODY) || (flavour == Flavour.ARDUROVER && used.contains(Setpoint.YAW_RATE))
                ? BODY_FRAME
                : LOCAL_FRAME;
        int horizontal = any(used, PLACE) ? VELOCITY & ~VELOCITY_DOWN : POSITION & ~POSITION_DOWN;
        int vertical = used.contains(Setpoint.POSITION_DOWN) ? VELOCITY_DOWN : POSITION_DOWN;
        // With no yaw or rate supplied, ArduPilot turns to face the way it goes; a rover on a world course has to.
        int turning = used.contains(Setpoint.YAW) ? YAW_RATE : YAW;
        mask = ACCELERATION
                | horizontal
                | vertical
                | turning
                | (flavour == Flavour.ARDUROVER && frame == LOCAL_FRAME ? YAW | YAW_RATE | VELOCITY_DOWN : 0);
    }

    /** Why no vehicle could obey a combination, or "" where some can. */
    public static String refusal(Set<Setpoint> used) {
        if (Stream.of(WORLD, BODY, PLACE).filter(group -> any(used, group)).count() > 1) {
            return "choose one of velocity north and east, velocity forward and right, or position north and east";
        }
        if (any(used, PLACE) && !used.containsAll(PLACE)) {
            return "a position needs both position-north and position-east";
        }
        if (used.containsAll(List.of(Setpoint.YAW, Setpoint.YAW_RATE))
                || used.containsAll(List.of(Setpoint.POSITION_DOWN, Setpoint.VELOCITY_DOWN))) {
            return "give yaw or yaw-rate, and position-down or velocity-down, but not both";
        }
        if (any(used, BODY) && any(used, EnumSet.of(Setpoint.YAW, Setpoint.POSITION_DOWN))) {
            return "forward and right go only with velocity-down and yaw-rate, since positions and angles in that frame are relative or dropped";
        }
        return "";
    }

    /** Why one vehicle would not obey a combination, or "" where it would. */
    static String refusal(Flavour flavour, Set<Setpoint> used, boolean sticksAllowed) {
        Set<Setpoint> ignored = EnumSet.noneOf(Setpoint.class);
        ignored.addAll(used);
        ignored.removeAll(
                switch (flavour) {
                    case ARDUCOPTER, PX4 ->
                        EnumSet.complementOf(EnumSet.of(Setpoint.ROLL, Setpoint.PITCH, Setpoint.THROTTLE));
                    case ARDUROVER ->
                        any(used, WORLD)
                                ? WORLD
                                : any(used, PLACE) ? PLACE : EnumSet.of(Setpoint.VELOCITY_FORWARD, Setpoint.YAW_RATE);
                    case ARDUPLANE -> EnumSet.of(Setpoint.ROLL, Setpoint.PITCH, Setpoint.THROTTLE);
                    case ARDUBLIMP ->
                        EnumSet.of(
                                Setpoint.VELOCITY_FORWARD,
                                Setpoint.VELOCITY_RIGHT,
                                Setpoint.VELOCITY_DOWN,
                                Setpoint.YAW_RATE,
                                Setpoint.LAND);
                });
        if (!ignored.isEmpty()) {
            return flavour + " would silently ignore "
                    + ignored.stream().map(Param::word).collect(Collectors.joining(", "))
                    + " in this combination; see docs/reference/autopilots.md";
        }
        if (flavour == Flavour.ARDUCOPTER && any(used, PLACE) != used.contains(Setpoint.POSITION_DOWN)) {
            return flavour + " would silently ignore a mix of positions and velocities; give all three of one kind";
        }
        if (flavour == Flavour.ARDUBLIMP && !sticksAllowed) {
            return flavour
                    + " obeys only RC override, sent as the ground station's system 255; allow that with autopilot.rc-override: true";
        }
        return "";
    }

    private static boolean any(Set<Setpoint> used, Set<Setpoint> group) {
        return !Collections.disjoint(used, group);
    }

    /** Sends the values, which are indexed by {@link Setpoint} and are 0 where unused. */
    void send(float[] values, long nowNanos) {
        if (flavour == Flavour.ARDUPLANE) {
            attitude(
                    of(values, Setpoint.ROLL),
                    of(values, Setpoint.PITCH),
                    of(values, Setpoint.THROTTLE),
                    used.contains(Setpoint.THROTTLE),
                    nowNanos);
        } else if (flavour == Flavour.ARDUBLIMP) {
            sticks(
                    stick(of(values, Setpoint.VELOCITY_RIGHT) / FULL_HORIZONTAL),
                    stick(of(values, Setpoint.VELOCITY_FORWARD) / FULL_HORIZONTAL),
                    stick(-of(values, Setpoint.VELOCITY_DOWN) / FULL_VERTICAL),
                    stick(of(values, Setpoint.YAW_RATE) / FULL_YAW));
        } else {
            link.send(target(frame, mask, nowNanos)
                    .set("x", of(values, Setpoint.POSITION_NORTH))
                    .set("y", of(values, Setpoint.POSITION_EAST))
                    .set("z", of(values, Setpoint.POSITION_DOWN))
                    .set("vx", of(values, Setpoint.VELOCITY_NORTH) + of(values, Setpoint.VELOCITY_FORWARD))
                    .set("vy", of(values, Setpoint.VELOCITY_EAST) + of(values, Setpoint.VELOCITY_RIGHT))
                    .set("vz", of(values, Setpoint.VELOCITY_DOWN))
                    .set("yaw", of(values, Setpoint.YAW))
                    .set("yaw_rate", of(values, Setpoint.YAW_RATE)));
        }
    }

    /** Zero velocity; for a plane, level wings under its own throttle. */
    void stop(long nowNanos) {
        if (flavour == Flavour.ARDUPLANE) {
            attitude(0, 0, 0, false, nowNanos);
        } else if (flavour == Flavour.ARDUBLIMP) {
            sticks(stick(0), stick(0), stick(0), stick(0));
        } else {
            link.send(target(LOCAL_FRAME, POSITION | ACCELERATION | YAW, nowNanos));
        }
    }

    /** A position, by which PX4 takes off. */
    void goTo(float north, float east, float down, long nowNanos) {
        link.send(target(LOCAL_FRAME, VELOCITY | ACCELERATION | YAW, nowNanos)
                .set("x", north)
                .set("y", east)
                .set("z", down));
    }

    /** Gives the sticks back to the pilot at once, instead of after the override's time-out. */
    void letGo() {
        if (flavour == Flavour.ARDUBLIMP) {
            sticks(0, 0, 0, 0);
        }
    }

    private Message target(int inFrame, int withMask, long nowNanos) {
        return addressed(LOCAL_TARGET, system)
                .setBits("time_boot_ms", nowNanos / 1_000_000)
                .set("coordinate_frame", inFrame)
                .set("type_mask", withMask);
    }

    /** ArduPlane reads the two rate bits as "use the quaternion's roll, and its pitch". With bit 7 clear it would force the yaw too. */
    private void attitude(float roll, float pitch, float throttle, boolean withThrottle, long nowNanos) {
        int ignored = 0x84
                | (used.contains(Setpoint.ROLL) ? 0 : 0x01)
                | (used.contains(Setpoint.PITCH) ? 0 : 0x02)
                | (withThrottle ? 0 : 0x40);
        double cosRoll = Trig.cos(roll / 2.0);
        double sinRoll = Trig.sin(roll / 2.0);
        double cosPitch = Trig.cos(pitch / 2.0);
        double sinPitch = Trig.sin(pitch / 2.0);
        link.send(addressed(ATTITUDE_TARGET, system)
                .setBits("time_boot_ms", nowNanos / 1_000_000)
                .set("type_mask", ignored)
                .set("q", 0, cosRoll * cosPitch)
                .set("q", 1, sinRoll * cosPitch)
                .set("q", 2, cosRoll * sinPitch)
                .set("q", 3, -sinRoll * sinPitch)
                .set("thrust", Math.max(0, Math.min(1, throttle))));
    }

    private void sticks(float right, float forward, float up, float yaw) {
        Message message = addressed(STICKS, GROUND_STATION)
                .set("chan1_raw", right)
                .set("chan2_raw", forward)
                .set("chan3_raw", up)
                .set("chan4_raw", yaw);
        // The mode switch and the other channels stay the pilot's.
        link.send(message.set("chan5_raw", 0xFFFF)
                .set("chan6_raw", 0xFFFF)
                .set("chan7_raw", 0xFFFF)
                .set("chan8_raw", 0xFFFF));
    }

    private Message addressed(MessageType type, int fromSystem) {
        return link.draft(type, fromSystem, Heartbeats.COMPANION)
                .set("target_system", system)
                .set("target_component", Heartbeats.VEHICLE);
    }

    private static float stick(float share) {
        return 1500 + 500 * Math.max(-1, Math.min(1, share));
    }

    private static float of(float[] values, Setpoint setpoint) {
        return values[setpoint.ordinal()];
    }
}
