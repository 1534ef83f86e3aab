package dev.midge.host.command;

/** What a command asks for. Logs store the ordinal. */
public enum Order {
    NONE,
    ARM,
    DISARM,
    STOP,
    /** Pauses the mission. */
    HOLD,
    /** Goes on with the mission. */
    RESUME,
    RETURN,
    LAND,
    /** Arms, and waits for {@link #RESUME} before it follows the mission. */
    ARM_HOLDING,
    /** Changes a parameter of the brain. */
    TUNE,
    /** Starts the mission that the navigator was last offered. */
    LOAD_MISSION,
    /** Ends the run, unless the vehicle is armed. */
    QUIT,
    /** Gives the outputs to the sticks, where no switch says otherwise. */
    MANUAL,
    /** Gives them back to the brain. */
    AUTO;

    /** Whether it asks to arm. */
    public boolean arms() {
        return this == ARM || this == ARM_HOLDING;
    }

    /** Whether it makes the outputs safe. */
    public boolean halts() {
        return this == DISARM || this == STOP;
    }
}
