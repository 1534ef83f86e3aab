package dev.midge.host.safety;

/** Whether the vehicle may move. Outputs follow the brain only when it is {@link #ARMED}. Logs store the order. */
public enum Mode {
    /** At rest, until someone arms it. */
    DISARMED,
    /** The brain is in control. */
    ARMED,
    /** Outputs are safe because of a fault; control resumes once it has cleared. */
    FAILSAFE,
    /** Outputs are safe until someone disarms it and arms it again. */
    STOPPED;

    /** Whether the motors may turn, now or once a fault has cleared. */
    public boolean moving() {
        return this == ARMED || this == FAILSAFE;
    }
}
