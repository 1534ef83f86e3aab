package dev.midge.host.safety;

import dev.midge.dft.engine.State;
import dev.midge.host.command.Order;
import dev.midge.host.sensor.Sticks;

/** Turns orders, the pilot's switch and faults into a mode. The worst fault wins, and the switch wins over orders. */
public final class Supervisor {
    /** A failsafe lasts this long after its fault, so that a flickering fault cannot pulse the motors. */
    private static final long RESUME_AFTER_NANOS = 500_000_000;

    private static final int ALL = -1;
    private static final int OF_THE_STICKS = Fault.STICKS_LOST.bit() | Fault.DEAD_MAN.bit();
    private static final int OF_THE_BATTERY = Fault.LOW_BATTERY.bit() | Fault.EMPTY_BATTERY.bit();

    /** What a stop needs before the pilot may drive on: nothing, the throttle at rest, or a new arming. */
    private static final long NOTHING = 0, THROTTLE_AT_REST = 1, NEW_ARMING = 2;

    private static final Mode[] MODES = Mode.values();
    private static final Action[] ACTIONS = Action.values();

    private final Failsafes failsafes;
    private final long[] mode;
    private final long[] task;
    private final long[] lastFaultNanos;
    private final long[] manualChosen;
    private final long[] byHand;
    private final long[] stopNeeds;
    private final long[] faultsBefore;

    /** Starts disarmed. {@code added} keeps what the state of log format 1 has no room for. */
    public Supervisor(Failsafes failsafes, State state, State added) {
        this.failsafes = failsafes;
        mode = state.keep(new long[1]);
        task = state.keep(new long[1]);
        lastFaultNanos = state.keep(new long[1]);
        manualChosen = added.keep(new long[1]);
        byHand = added.keep(new long[1]);
        stopNeeds = added.keep(new long[1]);
        faultsBefore = added.keep(new long[1]);
    }

    /** The mode now. */
    public Mode mode() {
        return MODES[(int) mode[0]];
    }

    /** {@link Action#WARN} while it follows its mission; else the hold, return or landing that lasts until another order. */
    public Action task() {
        return ACTIONS[(int) task[0]];
    }

    /** Whether the switch or an order has chosen manual control. */
    public boolean manualChosen() {
        return manualChosen[0] != 0;
    }

    /** Whether the sticks have the outputs, or would have them if it were armed. */
    public boolean byHand() {
        return byHand[0] != 0;
    }

    /** Whether no fault that counts calls for more than a warning. */
    public boolean mayArm(FaultReport report) {
        return failsafes.worst(report, manualChosen() ? Fault.BINDING_A_PILOT | OF_THE_BATTERY : ALL) == Action.WARN;
    }

    /** Lets the switch, or else an order, choose between manual and auto. */
    public void choose(Order order, ManualControl pilot) {
        if (pilot.at(Sticks.Position.MANUAL) || pilot.at(Sticks.Position.AUTO)) {
            manualChosen[0] = pilot.at(Sticks.Position.MANUAL) ? 1 : 0;
        } else if (order == Order.MANUAL) {
            manualChosen[0] = pilot.mixes() && (pilot.heard() || mode() == Mode.DISARMED) ? 1 : manualChosen[0];
        } else if (order == Order.AUTO || (Action.orderedBy(order) != null && mode().moving())) {
            manualChosen[0] = 0;
        }
    }

    /** Carries out an order, with the faults that are known before the brain has stepped. */
    public void obey(Order order, FaultReport report) {
        Action ordered = Action.orderedBy(order);
        if (order == Order.STOP) {
            enter(Mode.STOPPED);
            stopNeeds[0] = NEW_ARMING;
        } else if (order == Order.DISARM) {
            enter(Mode.DISARMED);
            task[0] = Action.WARN.ordinal();
        } else if (ordered != null) {
            // On the ground a return or a landing must not become the first thing that the next arming does.
            task[0] = mode() != Mode.DISARMED || ordered.compareTo(Action.HOLD) <= 0 ? ordered.ordinal() : task[0];
        } else if (order.arms() && mode() == Mode.DISARMED && mayArm(report)) {
            enter(manualChosen() ? Mode.MANUAL : Mode.ARMED);
            stopNeeds[0] = NOTHING;
            task[0] = order == Order.ARM_HOLDING ? Action.HOLD.ordinal() : task[0];
        }
        // Without its pilot, a vehicle that can hold, return or land is handed to the brain.
        boolean now = manualChosen() && !failsafes.worst(report, OF_THE_STICKS).navigated();
        lastFaultNanos[0] = now && !byHand() ? Long.MIN_VALUE / 2 : lastFaultNanos[0];
        byHand[0] = now ? 1 : 0;
    }

    /** Reacts to this tick's faults. */
    public void react(FaultReport report, ManualControl pilot, long nowNanos) {
        int raised = report.faults() & ~(int) faultsBefore[0];
        faultsBefore[0] = report.faults();
        if (mode() == Mode.DISARMED) {
            return;
        }
        int counted = byHand() ? Fault.BINDING_A_PILOT : ALL;
        Action worst = failsafes.worst(report, counted);
        if (failsafes.worst(report, Fault.BINDING_A_PILOT & ~Fault.PILOT_STOP.bit()) == Action.STOP) {
            stopNeeds[0] = NEW_ARMING;
        } else if (Fault.PILOT_STOP.among(report.faults())) {
            stopNeeds[0] = Math.max(stopNeeds[0], THROTTLE_AT_REST);
        }
        if (mode() == Mode.STOPPED && !takenOver(pilot, worst)) {
            return;
        }
        if (byHand()) {
            task[0] = Action.WARN.ordinal();
        } else {
            worst = Fault.NO_PROGRESS.among(raised) ? worst.or(afterNoProgress(report)) : worst;
            // A return whose commands do nothing would only take it somewhere unknown.
            worst = task() == Action.RETURN
                            && failsafes.worst(report, Fault.NO_EFFECT.bit()).navigated()
                    ? worst.or(Action.LAND)
                    : worst;
            task[0] = worst.navigated() ? Math.max(task[0], worst.ordinal()) : task[0];
        }
        if (worst == Action.STOP) {
            enter(Mode.STOPPED);
        } else if (worst == Action.FAILSAFE) {
            enter(Mode.FAILSAFE);
            // A dead man's button does not flicker, and must answer at once.
            boolean others = failsafes.worst(report, counted & ~Fault.DEAD_MAN.bit()) == Action.FAILSAFE;
            lastFaultNanos[0] = others ? nowNanos : lastFaultNanos[0];
        } else if (mode() != Mode.FAILSAFE || nowNanos - lastFaultNanos[0] >= RESUME_AFTER_NANOS) {
            enter(byHand() ? Mode.MANUAL : Mode.ARMED);
            stopNeeds[0] = NOTHING;
        }
    }

    /** A person may drive on from a stop that the brain, a sensor or their own switch has caused. */
    private boolean takenOver(ManualControl pilot, Action worst) {
        return byHand()
                && worst.compareTo(Action.FAILSAFE) < 0
                && pilot.heard()
                && (stopNeeds[0] == NOTHING || (stopNeeds[0] == THROTTLE_AT_REST && pilot.throttleAtRest()));
    }

    /** A return that gets nowhere becomes a landing, and a landing a stop; but a wing's only if it is out of control. */
    private Action afterNoProgress(FaultReport report) {
        if (!failsafes.worst(report, Fault.NO_PROGRESS.bit()).navigated() || task().compareTo(Action.RETURN) < 0) {
            return Action.WARN;
        }
        boolean mayStop = failsafes.kind() != VehicleKind.WING
                || Fault.NO_EFFECT.among(report.faults())
                || Fault.FENCE.among(report.faults());
        return task() == Action.LAND && mayStop ? Action.STOP : Action.LAND;
    }

    private void enter(Mode next) {
        mode[0] = next.ordinal();
    }
}
