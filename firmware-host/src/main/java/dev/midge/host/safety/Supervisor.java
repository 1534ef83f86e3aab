package dev.midge.host.safety;

import dev.midge.dft.engine.State;
import dev.midge.host.command.Order;

/** Turns orders and faults into a mode. The worst fault wins. */
public final class Supervisor {
    /** A failsafe lasts this long after its fault, so that a flickering fault cannot pulse the motors. */
    private static final long RESUME_AFTER_NANOS = 500_000_000;

    private static final Mode[] MODES = Mode.values();

    private static final Action[] ACTIONS = Action.values();

    private final Failsafes failsafes;
    private final long[] task;
    private final long[] mode;
    private final long[] lastFaultNanos;

    /** Starts disarmed. */
    public Supervisor(Failsafes failsafes, State state) {
        this.failsafes = failsafes;
        mode = state.keep(new long[1]);
        task = state.keep(new long[1]);
        lastFaultNanos = state.keep(new long[1]);
    }

    /** The mode now. */
    public Mode mode() {
        return MODES[(int) mode[0]];
    }

    /** {@link Action#WARN} while it follows its mission; else the hold, return or landing that lasts until another order. */
    public Action task() {
        return ACTIONS[(int) task[0]];
    }

    /** Carries out an order. Arming needs a disarmed vehicle with no fault that calls for more than a warning. */
    public void obey(Order order, int faults) {
        if (order == Order.STOP) {
            enter(Mode.STOPPED);
        } else if (order == Order.DISARM) {
            enter(Mode.DISARMED);
            task[0] = Action.WARN.ordinal();
        } else if (order == Order.HOLD || order == Order.RESUME) {
            task[0] = (order == Order.HOLD ? Action.HOLD : Action.WARN).ordinal();
        } else if (order == Order.RETURN || order == Order.LAND) {
            // On the ground it must not become the first thing that the next arming does.
            if (mode() != Mode.DISARMED) {
                task[0] = (order == Order.RETURN ? Action.RETURN : Action.LAND).ordinal();
            }
        } else if (order.arms() && mode() == Mode.DISARMED && failsafes.worst(faults) == Action.WARN) {
            enter(Mode.ARMED);
            task[0] = order == Order.ARM_HOLDING ? Action.HOLD.ordinal() : task[0];
        }
    }

    /** Reacts to this tick's faults. */
    public void react(int faults, long nowNanos) {
        if (mode() == Mode.DISARMED || mode() == Mode.STOPPED) {
            return;
        }
        Action worst = failsafes.worst(faults);
        if (worst.navigated()) {
            task[0] = Math.max(task[0], worst.ordinal());
        }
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
