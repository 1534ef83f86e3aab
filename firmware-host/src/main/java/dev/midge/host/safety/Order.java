package dev.midge.host.safety;

/** What an operator can ask for. Logs store the order. */
public enum Order {
    NONE,
    ARM,
    DISARM,
    STOP
}
