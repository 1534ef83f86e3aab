package dev.midge.host.safety;

/** What a fault leads to, from the mildest to the worst. */
public enum Action {
    /** Carry on, and say so. */
    WARN,
    /** Safe outputs until the fault has cleared. */
    FAILSAFE,
    /** Safe outputs until the vehicle is armed again. */
    STOP
}
