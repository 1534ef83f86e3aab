package dev.midge.host.safety;

import java.util.List;

/** What can go wrong. A set of faults is an int with one bit for each, and logs store those bits. */
public enum Fault {
    STALE_SENSOR(Action.FAILSAFE, Action.WARN, "a sensor's newest sample is older than its max-age"),
    NON_FINITE(Action.STOP, Action.STOP, "the brain holds NaN or infinity"),
    BRAIN_EXCEPTION(Action.STOP, Action.FAILSAFE, "an element threw an exception"),
    OVERRUNS(Action.FAILSAFE, Action.WARN, "the loop keeps missing its slots"),
    FROZEN_SENSOR(Action.FAILSAFE, Action.WARN, "a sensor's samples have stopped changing"),
    LOW_BATTERY(Action.STOP, Action.WARN, "the battery is low"),
    STOP_SWITCH(Action.STOP, Action.STOP, "the stop switch is pressed"),
    LOOP_STALL(Action.FAILSAFE, Action.FAILSAFE, "the loop stood still for over 120 ms"),
    LOOP_FREEZE(Action.STOP, Action.FAILSAFE, "the loop stood still for over a second"),
    OUTPUT_FAILURE(Action.STOP, Action.FAILSAFE, "an output cannot be written"),
    GUARD_LOST(Action.STOP, Action.WARN, "the guard process has ended"),
    AUTOPILOT_LOST(Action.STOP, Action.STOP, "no heartbeat has come from the autopilot for 3.5 s"),
    AUTOPILOT_UNFIT(Action.STOP, Action.STOP, "the autopilot would not obey these setpoints"),
    TAKEOVER(Action.STOP, Action.STOP, "the pilot, or the autopilot's own failsafe, has the vehicle"),
    GROUND_STATION_LOST(Action.RETURN, Action.WARN, "no heartbeat has come from the ground station for 5 s"),
    FENCE(Action.RETURN, Action.WARN, "the vehicle is outside its geofence"),
    BAD_MISSION(Action.HOLD, Action.HOLD, "the mission cannot be flown from here"),
    THREAD_FAILURE(Action.STOP, Action.WARN, "one of midge's threads has ended with an exception");

    /** All faults, in the order of their bits. */
    public static final List<Fault> ALL = List.of(values());

    /** The faults that only the world can see, and that it reports with the inputs. */
    public static final int ALARMS = OUTPUT_FAILURE.bit()
            | GUARD_LOST.bit()
            | AUTOPILOT_LOST.bit()
            | AUTOPILOT_UNFIT.bit()
            | TAKEOVER.bit()
            | GROUND_STATION_LOST.bit()
            | FENCE.bit()
            | BAD_MISSION.bit()
            | THREAD_FAILURE.bit();

    final Action usual;
    final Action mildest;
    private final String meaning;

    Fault(Action usual, Action mildest, String meaning) {
        this.usual = usual;
        this.mildest = mildest;
        this.meaning = meaning;
    }

    /** Its bit in a set of faults. */
    public int bit() {
        return 1 << ordinal();
    }

    /** Its bit where a condition holds, and otherwise 0. */
    public int when(boolean condition) {
        return condition ? bit() : 0;
    }

    /** What it means, in a few words. */
    public String meaning() {
        return meaning;
    }

    /** The faults in a set. */
    public static List<Fault> in(int bits) {
        return ALL.stream().filter(fault -> (bits & fault.bit()) != 0).toList();
    }
}
