package dev.midge.host.safety;

/** Which rules the controller follows. An old log replays exactly only under those that it was flown with. */
public enum Rules {
    /** Of log format 1: one default action for each fault, no sticks, and none of the faults after the fence's. */
    FORMAT_1,
    CURRENT;

    /** The rules of a log's format. */
    public static Rules of(int logFormat) {
        return logFormat == 1 ? FORMAT_1 : CURRENT;
    }
}
