package dev.midge.host.safety;

import static dev.midge.host.safety.Action.FAILSAFE;
import static dev.midge.host.safety.Action.HOLD;
import static dev.midge.host.safety.Action.LAND;
import static dev.midge.host.safety.Action.RETURN;
import static dev.midge.host.safety.Action.STOP;
import static dev.midge.host.safety.Action.WARN;

import java.util.List;
import java.util.stream.Stream;

/**
 * What can go wrong. A set of faults is an int with one bit for each, and logs store those bits. Each has its default
 * action on the ground, on a vehicle that hovers and on a wing, and the mildest action that a config may choose.
 */
public enum Fault {
    STALE_SENSOR(FAILSAFE, FAILSAFE, RETURN, WARN, "a sensor's newest sample is older than its max-age"),
    NON_FINITE(STOP, STOP, FAILSAFE, STOP, "the brain holds NaN or infinity"),
    BRAIN_EXCEPTION(STOP, STOP, FAILSAFE, FAILSAFE, "an element threw an exception"),
    OVERRUNS(FAILSAFE, RETURN, RETURN, WARN, "the loop keeps missing its slots"),
    FROZEN_SENSOR(FAILSAFE, FAILSAFE, RETURN, WARN, "a sensor's samples have stopped changing"),
    LOW_BATTERY(STOP, RETURN, RETURN, WARN, "the battery is low"),
    STOP_SWITCH(STOP, STOP, STOP, STOP, "the stop switch is pressed"),
    LOOP_STALL(FAILSAFE, FAILSAFE, WARN, WARN, "the loop stood still for over 120 ms"),
    LOOP_FREEZE(STOP, STOP, RETURN, HOLD, "the loop stood still for over a second"),
    OUTPUT_FAILURE(STOP, STOP, FAILSAFE, FAILSAFE, "an output cannot be written"),
    GUARD_LOST(STOP, RETURN, RETURN, WARN, "the guard process has ended or is frozen"),
    AUTOPILOT_LOST(STOP, STOP, STOP, STOP, "no heartbeat has come from the autopilot for 3.5 s"),
    AUTOPILOT_UNFIT(STOP, STOP, STOP, STOP, "the autopilot would not obey these setpoints, or not stop without them"),
    TAKEOVER(STOP, STOP, STOP, STOP, "the pilot, or the autopilot's own failsafe, has the vehicle"),
    GROUND_STATION_LOST(RETURN, RETURN, RETURN, WARN, "no heartbeat has come from the ground station for 5 s"),
    FENCE(RETURN, RETURN, RETURN, WARN, "the vehicle is outside its geofence"),
    BAD_MISSION(HOLD, HOLD, HOLD, HOLD, "the mission cannot be flown from here"),
    THREAD_FAILURE(STOP, RETURN, RETURN, WARN, "one of midge's threads has ended with an exception"),
    EMPTY_BATTERY(STOP, LAND, LAND, WARN, "the battery is empty"),
    STICKS_LOST(FAILSAFE, RETURN, RETURN, WARN, "the sticks are not heard"),
    STICKS_NOT_AT_REST(
            FAILSAFE, FAILSAFE, FAILSAFE, FAILSAFE, "the throttle, or in manual any stick, is not at rest for arming"),
    DEAD_MAN(FAILSAFE, FAILSAFE, RETURN, HOLD, "the dead man's button is released"),
    PILOT_STOP(STOP, STOP, STOP, STOP, "the pilot's switch is at stop"),
    NO_PROGRESS(STOP, RETURN, RETURN, WARN, "the vehicle gets no nearer to its goal"),
    NO_EFFECT(STOP, LAND, LAND, WARN, "a command has no effect"),
    OUTPUT_PINNED(WARN, WARN, WARN, WARN, "an output stays at its limit");

    /** All faults, in the order of their bits. */
    public static final List<Fault> ALL = List.of(values());

    /** The faults that the controller does not find in its samples, and that a replay takes from the log. */
    public static final int ALARMS = bits(
            OUTPUT_FAILURE,
            GUARD_LOST,
            AUTOPILOT_LOST,
            AUTOPILOT_UNFIT,
            TAKEOVER,
            GROUND_STATION_LOST,
            FENCE,
            BAD_MISSION,
            THREAD_FAILURE,
            LOOP_STALL,
            NO_PROGRESS);

    /** The faults that count while a person drives. Those of the brain and the sensors do not. */
    static final int BINDING_A_PILOT = bits(
            STOP_SWITCH,
            LOOP_STALL,
            LOOP_FREEZE,
            OUTPUT_FAILURE,
            GUARD_LOST,
            AUTOPILOT_LOST,
            AUTOPILOT_UNFIT,
            TAKEOVER,
            STICKS_LOST,
            STICKS_NOT_AT_REST,
            DEAD_MAN,
            PILOT_STOP);

    /** The faults of a sensor that has stopped measuring. */
    public static final int OF_A_SENSOR = bits(STALE_SENSOR, FROZEN_SENSOR);

    /** The faults of a sensor whose samples cannot be used, the sticks included. */
    public static final int UNHEALTHY = OF_A_SENSOR | STICKS_LOST.bit();

    final Action onGround;
    final Action hovering;
    final Action onWing;
    final Action mildest;
    private final String meaning;

    Fault(Action onGround, Action hovering, Action onWing, Action mildest, String meaning) {
        this.onGround = onGround;
        this.hovering = hovering;
        this.onWing = onWing;
        this.mildest = mildest;
        this.meaning = meaning;
    }

    private static int bits(Fault... faults) {
        return Stream.of(faults).mapToInt(Fault::bit).sum();
    }

    /** Its bit in a set of faults. */
    public int bit() {
        return 1 << ordinal();
    }

    /** Its bit where a condition holds, and otherwise 0. */
    public int when(boolean condition) {
        return condition ? bit() : 0;
    }

    /** Whether it is in a set. */
    public boolean among(int faults) {
        return (faults & bit()) != 0;
    }

    /** What it means, in a few words. */
    public String meaning() {
        return meaning;
    }

    /** The faults in a set. */
    public static List<Fault> in(int bits) {
        return ALL.stream().filter(fault -> fault.among(bits)).toList();
    }
}
