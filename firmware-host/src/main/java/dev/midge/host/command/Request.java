package dev.midge.host.command;

/** What an operator can ask of a running controller. */
public enum Request {
    /** Say the mode, and what stands in the way of arming. */
    STATUS,
    /** Arm, if the pre-arm checks pass. */
    ARM,
    /** Disarm, which also clears a stop. */
    DISARM,
    /** Make the outputs safe until it is disarmed and armed again. */
    STOP,
    /** End the controller, unless it is armed. */
    QUIT,
    /** Pause the mission. */
    HOLD,
    /** Start the mission, or go on with it. */
    RESUME,
    /** Go to the nearest rally point or home, and land. */
    RETURN,
    /** Land here. */
    LAND,
    /** Give the outputs to the sticks. */
    MANUAL,
    /** Give them back to the brain. */
    AUTO
}
