package dev.midge.host.safety;

/** Whether the vehicle may move.  Logs store the order. */
public enum Mode {
    /** At rest, until someone arms it. */
    DISARMED,
    /** The brain is in control. */
    ARMED,
    /** Outputs are safe because of a fault; control resumes once it has cleared. */
    FAILSAFE,
    /** Outputs are safe until someone disarms it and arms it again. */
    STOPPED,
    /** A person's sticks are in control. */
    MANUAL;

    /** Whether the outputs follow the brain or the sticks. */
    public boolean driving() {
        return this == ARMED || this == MANUAL;
    }

    /** Whether the motors may turn, now or once a fault has cleared. */
    public boolean moving() {
        return driving() || this == FAILSAFE;
    }
}
