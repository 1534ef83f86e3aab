package dev.midge.host.safety;

import java.util.List;

/** What can go wrong. A set of faults is an int with one bit for each, and logs store those bits. */
public enum Fault {
    STALE_SENSOR(Action.FAILSAFE, "a sensor's newest sample is older than its max-age"),
    NON_FINITE(Action.STOP, "the brain holds NaN or infinity"),
    BRAIN_EXCEPTION(Action.STOP, "an element threw an exception"),
    OVERRUNS(Action.FAILSAFE, "the loop keeps missing its slots");

    /** All faults, in the order of their bits. */
    public static final List<Fault> ALL = List.of(values());

    private final Action action;
    private final String meaning;

    Fault(Action action, String meaning) {
        this.action = action;
        this.meaning = meaning;
    }

    /** Its bit in a set of faults. */
    public int bit() {
        return 1 << ordinal();
    }

    /** What it leads to. */
    public Action action() {
        return action;
    }

    /** What it means, in a few words. */
    public String meaning() {
        return meaning;
    }

    /** The faults in a set. */
    public static List<Fault> in(int bits) {
        return ALL.stream().filter(fault -> (bits & fault.bit()) != 0).toList();
    }
}
