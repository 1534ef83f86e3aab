package dev.midge.host.mission;

import java.util.Set;

/** The MAVLink mission commands and frames that midge knows. */
public final class MissionCommands {
    /** Those that make a leg. */
    public static final int WAYPOINT = 16,
            LOITER = 17,
            LOITER_TURNS = 18,
            LOITER_TIME = 19,
            RETURN = 20,
            LAND = 21,
            TAKE_OFF = 22,
            LOITER_TO_HEIGHT = 31,
            SPLINE = 82,
            DELAY = 93;

    /** Those that take no time. */
    public static final int JUMP = 177, SPEED = 178, LANDING_MARK = 189;

    /** Those of a fence. */
    public static final int FENCE_RETURN = 5000,
            INSIDE_POLYGON = 5001,
            OUTSIDE_POLYGON = 5002,
            INSIDE_CIRCLE = 5003,
            OUTSIDE_CIRCLE = 5004;

    /** A place to return to. */
    public static final int RALLY = 5100;

    /** The frame whose heights count from home. */
    public static final int ABOVE_HOME = 3;

    /** For cameras and gimbals; they do not change the flight. */
    static final Set<Integer> CAMERA =
            Set.of(195, 196, 197, 200, 202, 203, 204, 205, 206, 214, 530, 531, 532, 1000, 2000, 2001, 2500, 2501);

    private MissionCommands() {}

    /** The list that a command belongs in, as MAVLink counts them: 0 the mission, 1 the fence, 2 the rally points. */
    public static int list(int command) {
        return command == RALLY ? 2 : command >= FENCE_RETURN && command <= OUTSIDE_CIRCLE ? 1 : 0;
    }

    /** Whether it makes a leg. */
    public static boolean flown(Item item) {
        int command = item.command();
        return (command >= WAYPOINT && command <= TAKE_OFF)
                || command == LOITER_TO_HEIGHT
                || command == SPLINE
                || command == DELAY;
    }

    /** Whether it names a place to go to. Zeros, or NaN, mean where the vehicle then is. */
    public static boolean located(Item item) {
        return hasHeight(item)
                && item.command() != TAKE_OFF
                && !Double.isNaN(item.latitude() + item.longitude())
                && (item.latitude() != 0 || item.longitude() != 0);
    }

    static boolean hasHeight(Item item) {
        return flown(item) && item.command() != RETURN && item.command() != DELAY;
    }

    static boolean aboveSea(Item item) {
        return item.frame() == 0 || item.frame() == 5;
    }

    static boolean aboveHome(Item item) {
        return item.frame() == ABOVE_HOME || item.frame() == 6;
    }

    /** Above home; NaN where it states none. */
    public static double height(Item item, double homeAltitude) {
        // Ground stations write 0 for "as it is".
        return item.altitude() == 0 ? Double.NaN : item.altitude() - (aboveSea(item) ? homeAltitude : 0);
    }
}
