package dev.midge.actuators.autopilot;

import org.jspecify.annotations.Nullable;

/** A kind of autopilot and vehicle, with the numbers of its modes. The same number means other things on others. */
public enum Flavour {
    /** It holds in Brake, since Loiter follows the pilot's throttle stick, and sinks if that is low. */
    ARDUCOPTER("ArduPilot Copter", 4, 17, 9, "GUID_TIMEOUT"),
    ARDUROVER("ArduPilot Rover", 15, 4, Flavour.NO_MODE, ""),
    ARDUPLANE("ArduPilot Plane", 15, 12, Flavour.NO_MODE, ""),
    /** It has no guided mode, so midge moves the sticks in its Velocity mode. */
    ARDUBLIMP("ArduPilot Blimp", 2, 3, 0, "RC_OVERRIDE_TIME"),
    PX4("PX4", 6 << 16, 4 << 16 | 3 << 24, 4 << 16 | 6 << 24, "COM_OF_LOSS_T");

    /** Stands for a mode that a vehicle does not have. */
    static final int NO_MODE = -1;

    static final int PLANE_TAKEOFF = 13;

    private static final int ARDUPILOT = 3;
    private static final int PX4_AUTOPILOT = 12;

    private final String title;

    /** The {@code custom_mode} in which it obeys a companion, in which it stays put, and in which it lands. */
    public final int guided, hold, land;

    /** The parameter that says for how many seconds it follows its last setpoint, or "" where that is fixed. */
    public final String timeoutParameter;

    Flavour(String title, int guided, int hold, int land, String timeoutParameter) {
        this.timeoutParameter = timeoutParameter;
        this.title = title;
        this.guided = guided;
        this.hold = hold;
        this.land = land;
    }

    /** From a heartbeat's {@code autopilot} and {@code type}; nothing for a vehicle that midge cannot command. */
    static @Nullable Flavour of(int autopilot, int type) {
        boolean rotors = type == 2
                || type == 3
                || type == 4
                || type == 13
                || type == 14
                || type == 15
                || type == 29
                || type == 35;
        if (autopilot != ARDUPILOT) {
            return autopilot == PX4_AUTOPILOT && rotors ? PX4 : null;
        }
        return rotors
                ? ARDUCOPTER
                : type == 10 || type == 11 ? ARDUROVER : type == 1 ? ARDUPLANE : type == 7 ? ARDUBLIMP : null;
    }

    @Override
    public String toString() {
        return title;
    }
}
