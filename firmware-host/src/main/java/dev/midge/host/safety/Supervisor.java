package dev.midge.host.safety;

import dev.midge.dft.engine.State;

/** Turns orders and faults into a mode. The worst fault wins. */
public final class Supervisor {
    /** A failsafe lasts this long after its fault, so that a flickering fault cannot pulse the motors. */
    private static final long RESUME_AFTER_NANOS = 500_000_000;

    private static final Mode[] MODES = Mode.values();

    private final Failsafes failsafes;
    private final long[] mode;
    private final long[] lastFaultNanos;

    /** Starts disarmed. */
    public Supervisor(Failsafes failsafes, State state) {
        this.failsafes = failsafes;
        mode = state.keep(new long[1]);
        lastFaultNanos = state.keep(new long[1]);
    }

    /** The mode now. */
    public Mode mode() {
        return MODES[(int) mode[0]];
    }

    /** Carries out an order. Arming needs a disarmed vehicle with no fault that calls for more than a warning. */
    public void obey(Order order, int faults) {
        if (order == Order.STOP) {
            enter(Mode.STOPPED);
        } else if (order == Order.DISARM) {
            enter(Mode.DISARMED);
        } else if (order == Order.ARM && mode() == Mode.DISARMED && failsafes.worst(faults) == Action.WARN) {
            enter(Mode.ARMED);
        }
    }

    /** Reacts to this tick's faults. */
    public void react(int faults, long nowNanos) {
        if (mode() == Mode.DISARMED || mode() == Mode.STOPPED) {
            return;
        }
        Action worst = failsafes.worst(faults);
        if (worst == Action.STOP) {
            enter(Mode.STOPPED);
        } else if (worst == Action.FAILSAFE) {
            enter(Mode.FAILSAFE);
            lastFaultNanos[0] = nowNanos;
        } else if (nowNanos - lastFaultNanos[0] >= RESUME_AFTER_NANOS) {
            enter(Mode.ARMED);
        }
    }

    private void enter(Mode next) {
        mode[0] = next.ordinal();
    }
}
