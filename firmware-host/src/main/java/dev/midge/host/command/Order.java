package dev.midge.host.command;

/** What an operator can ask for. Logs store the order. */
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
    LAND
}
