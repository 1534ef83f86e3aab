package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.host.control.Status;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.LocalFrame;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that the vehicle says unasked. Nothing in it allocates. */
final class TelemetryStreams {
    private static final MessageType SYSTEM = Dialect.type("SYS_STATUS");
    private static final MessageType LANDED = Dialect.type("EXTENDED_SYS_STATE");
    private static final MessageType BATTERY = Dialect.type("BATTERY_STATUS");
    private static final MessageType FIX = Dialect.type("GPS_RAW_INT");
    private static final MessageType HOME = Dialect.type("HOME_POSITION");
    private static final MessageType POSITION = Dialect.type("GLOBAL_POSITION_INT");
    private static final MessageType ATTITUDE = Dialect.type("ATTITUDE");
    private static final MessageType HUD = Dialect.type("VFR_HUD");
    private static final MessageType CURRENT = Dialect.type("MISSION_CURRENT");
    private static final MessageType REACHED = Dialect.type("MISSION_ITEM_REACHED");
    private static final long FAST_NANOS = 200_000_000;
    private static final long SLOW_NANOS = 1_000_000_000;
    private static final int UNKNOWN = 0xFFFF;

    /** Bits of a heartbeat's mode, and a value of its status. */
    private static final int AUTO = 4, GUIDED = 8, MANUAL = 64, EMERGENCY = 6;

    /** Bits of SYS_STATUS's sensors. */
    private static final int GYRO_AND_ACCELEROMETER = 3, GPS = 1 << 5, POWER = 1 << 25, PRE_ARM = 1 << 28;

    /** Values of {@code mission_state}. */
    private static final int NO_MISSION = 1, NOT_STARTED = 2, ACTIVE = 3, PAUSED = 4, COMPLETE = 5;

    private static final Map<Mode, String> MODES = Map.of(
            Mode.DISARMED,
            "disarmed",
            Mode.ARMED,
            "armed",
            Mode.MANUAL,
            "manual",
            Mode.FAILSAFE,
            "failsafe: the outputs are safe",
            Mode.STOPPED,
            "stopped: disarm, then arm again");
    private static final Map<Action, String> TASKS = Map.of(
            Action.WARN,
            "following the mission",
            Action.HOLD,
            "holding",
            Action.RETURN,
            "returning",
            Action.LAND,
            "landing");

    private final MavlinkSender mavlink;
    private final TelemetrySnapshot snapshot;
    private final Status status;

    private final @Nullable Navigator navigator;
    private final int kind;
    private final LocalFrame frame = new LocalFrame(0, 0);
    private long fastDueNanos;
    private long slowDueNanos;
    private Mode mode = Mode.DISARMED;
    private Action task = Action.WARN;
    private int faults;
    private int current = -1;
    private int reached = -1;

    TelemetryStreams(
            MavlinkSender mavlink,
            TelemetrySnapshot snapshot,
            Optional<Navigator> navigator,
            StationSettings.Kind kind) {
        this.mavlink = mavlink;
        this.snapshot = snapshot;
        this.status = snapshot.status;

        this.navigator = navigator.orElse(null);
        this.kind = kind.number;
    }

    /** Makes the next {@link #send} tell of the present faults again, for a station that has just come. */
    void repeat() {
        faults = 0;
        slowDueNanos = 0;
    }

    /** Sends what has changed, and what is due. */
    void send(long nowNanos) {
        if (tellChanges() || nowNanos >= slowDueNanos) {
            slowDueNanos = nowNanos + SLOW_NANOS;
            heartbeat();
            health();
            fix();
            progress();
        }
        if (nowNanos >= fastDueNanos) {
            fastDueNanos = nowNanos + FAST_NANOS;
            motion();
        }
    }

    private boolean tellChanges() {
        Mode modeBefore = mode;
        Action taskBefore = task;
        int faultsBefore = faults;
        int currentBefore = current;
        mode = status.mode();
        task = status.task();
        faults = status.faults();
        for (int i = 0; i < Fault.ALL.size(); i++) {
            if ((faults & ~faultsBefore & Fault.ALL.get(i).bit()) != 0) {
                mavlink.say(
                        mode == Mode.DISARMED ? MavlinkSender.WARNING : MavlinkSender.CRITICAL,
                        Fault.ALL.get(i).meaning());
            }
        }
        if (mode != modeBefore) {
            mavlink.say(
                    mode == Mode.DISARMED || mode.driving() ? MavlinkSender.INFO : MavlinkSender.CRITICAL,
                    MODES.getOrDefault(mode, ""));
        }
        if (navigator != null) {
            if (mode == Mode.ARMED && (task != taskBefore || mode != modeBefore)) {
                mavlink.say(MavlinkSender.INFO, TASKS.getOrDefault(task, ""));
            }
            int reachedBefore = reached;
            reached = navigator.reachedItem();
            current = navigator.currentItem();
            if (reached != reachedBefore && reached >= 0) {
                mavlink.send(mavlink.draft(REACHED).set("seq", reached));
            }
        }
        return mode != modeBefore || task != taskBefore || current != currentBefore;
    }

    /** A stopped vehicle counts as armed, since a station must disarm it before it can arm it. */
    private void heartbeat() {
        int state = mode == Mode.DISARMED
                ? Heartbeats.STANDBY
                : mode.driving() ? Heartbeats.ACTIVE : mode == Mode.FAILSAFE ? Heartbeats.CRITICAL : EMERGENCY;
        mavlink.send(Heartbeats.draft(mavlink.link, mavlink.system, Heartbeats.VEHICLE, kind, 0, state)
                .set(
                        "base_mode",
                        (mode == Mode.DISARMED ? 0 : Heartbeats.ARMED)
                                | (status.manualChosen() ? MANUAL : task == Action.WARN ? AUTO : GUIDED)));
        mavlink.send(mavlink.draft(LANDED).set("landed_state", snapshot.inFlight() ? 2 : 1));
    }

    private void health() {
        boolean low = (faults & Fault.LOW_BATTERY.bit()) != 0;
        int fitted = PRE_ARM
                | (snapshot.imu.fitted() ? GYRO_AND_ACCELEROMETER : 0)
                | (snapshot.gps.fitted() ? GPS : 0)
                | (snapshot.battery.fitted() ? POWER : 0);
        int healthy = (status.mayArm() ? PRE_ARM : 0)
                | (snapshot.imu.fresh() ? GYRO_AND_ACCELEROMETER : 0)
                | (snapshot.gps.fresh() ? GPS : 0)
                | (snapshot.battery.fresh() && !low ? POWER : 0);
        double millivolts =
                snapshot.battery.fresh() ? Math.max(0, Math.min(UNKNOWN - 1, 1000 * snapshot.battery.get(0))) : UNKNOWN;
        mavlink.send(mavlink.draft(SYSTEM)
                .set("onboard_control_sensors_present", fitted)
                .set("onboard_control_sensors_enabled", fitted)
                .set("onboard_control_sensors_health", healthy)
                .set("voltage_battery", millivolts)
                .set("current_battery", -1)
                .set("battery_remaining", -1));
        if (snapshot.battery.fresh()) {
            Message battery = mavlink.draft(BATTERY)
                    .set("temperature", Short.MAX_VALUE)
                    .set("current_battery", -1)
                    .set("current_consumed", -1)
                    .set("energy_consumed", -1)
                    .set("battery_remaining", -1)
                    .set("charge_state", low ? 2 : 1);
            for (int cell = 0; cell < BATTERY.field("voltages").count(); cell++) {
                battery.set("voltages", cell, cell == 0 ? millivolts : UNKNOWN);
            }
            mavlink.send(battery);
        }
    }

    private void fix() {
        if (snapshot.gps.fresh()) {
            float[] fix = snapshot.gps.values();
            mavlink.send(locate(mavlink.draft(FIX))
                    .set("time_usec", status.timeNanos() / 1e3)
                    .set("fix_type", 3)
                    .set("eph", UNKNOWN)
                    .set("epv", UNKNOWN)
                    .set("vel", 100 * snapshot.speed())
                    .set("cog", compass(snapshot.course(), 100))
                    .set("satellites_visible", fix[Gps.SATELLITES]));
            mavlink.send(mavlink.draft(HOME)
                    .set("latitude", 1e7 * Gps.originLatitude(fix))
                    .set("longitude", 1e7 * Gps.originLongitude(fix))
                    .set("altitude", 1e3 * Gps.originAltitude(fix))
                    .set("q", 1));
        } else if (snapshot.gps.fitted()) {
            mavlink.send(
                    mavlink.draft(FIX).set("fix_type", 1).set("eph", UNKNOWN).set("epv", UNKNOWN));
        }
    }

    private void progress() {
        int total = navigator == null ? 0 : navigator.mission().items().size();
        boolean done = navigator != null && navigator.finished() && current < 0;
        int state = total == 0
                ? NO_MISSION
                : mode == Mode.DISARMED
                        ? NOT_STARTED
                        : done ? COMPLETE : task == Action.WARN && mode != Mode.MANUAL ? ACTIVE : PAUSED;
        mavlink.send(mavlink.draft(CURRENT)
                .set("seq", Math.max(0, current < 0 ? reached : current))
                .set("total", total == 0 ? UNKNOWN : total)
                .set("mission_state", state)
                .set("mission_mode", task == Action.WARN ? 1 : 2));
    }

    private void motion() {
        double millis = status.timeNanos() / 1e6;
        mavlink.send(mavlink.draft(ATTITUDE)
                .set("time_boot_ms", millis)
                .set("roll", snapshot.roll())
                .set("pitch", snapshot.pitch())
                .set("yaw", snapshot.yaw())
                .set("rollspeed", snapshot.rate(0))
                .set("pitchspeed", snapshot.rate(1))
                .set("yawspeed", snapshot.rate(2)));
        if (snapshot.gps.fresh()) {
            float[] fix = snapshot.gps.values();
            mavlink.send(locate(mavlink.draft(POSITION))
                    .set("time_boot_ms", millis)
                    .set("relative_alt", 1e3 * fix[Gps.HEIGHT])
                    .set("vx", 100 * fix[Gps.VELOCITY_NORTH])
                    .set("vy", 100 * fix[Gps.VELOCITY_EAST])
                    .set("hdg", compass(snapshot.yaw(), 100)));
            mavlink.send(mavlink.draft(HUD)
                    .set("airspeed", snapshot.airspeed.get(0))
                    .set("groundspeed", snapshot.speed())
                    .set("heading", compass(snapshot.yaw(), 1))
                    .set("alt", Gps.originAltitude(fix) + fix[Gps.HEIGHT]));
        }
    }

    private Message locate(Message message) {
        float[] fix = snapshot.gps.values();
        frame.moveTo(Gps.originLatitude(fix), Gps.originLongitude(fix));
        return message.set("lat", 1e7 * frame.latitude(fix[Gps.NORTH]))
                .set("lon", 1e7 * frame.longitude(fix[Gps.EAST]))
                .set("alt", 1e3 * (Gps.originAltitude(fix) + fix[Gps.HEIGHT]));
    }

    /** From 0 to just under a full turn. */
    private static int compass(double radians, int stepsPerDegree) {
        return Math.floorMod(Math.round(Math.toDegrees(radians) * stepsPerDegree), 360 * stepsPerDegree);
    }
}
