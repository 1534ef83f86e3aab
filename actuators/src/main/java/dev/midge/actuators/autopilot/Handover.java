package dev.midge.actuators.autopilot;

import dev.midge.actuators.mavlink.codec.Heartbeats;

/**
 * Takes command of an autopilot, and gives it up. The human always wins: whenever the mode is not the one that midge
 * found or asked for, or the autopilot disarms or declares a failsafe, it yields and sends nothing more.
 */
final class Handover {
    private static final long RETRY_NANOS = 1_000_000_000;
    private static final long PRIMING_NANOS = 1_500_000_000;
    private static final long STOPPING_NANOS = 400_000_000;
    private static final long SETPOINT_NANOS = 40_000_000;

    /** It takes command only if a heartbeat is this fresh. */
    private static final long FRESH_NANOS = 1_200_000_000;

    /** A command goes only just after a heartbeat. Based on an older one, it might undo what the pilot has done since. */
    private static final long JUST_NANOS = 250_000_000;

    /** Telemetry comes 25 times a second, so a pause this long is an outage, and the vehicle is stopped. */
    private static final long OUTAGE_NANOS = 500_000_000;

    /** After a second without setpoints PX4 starts its failsafe, which the next setpoint to get through would undo. */
    private static final long PX4_MUTE_NANOS = 800_000_000;

    private final Flavour flavour;
    private final Telemetry told;
    private final AutopilotCommands commands;
    private final SetpointSender steering;
    private final float takeOffMetres;
    private final float[] start = new float[3];
    private Phase phase;
    private long enteredNanos;
    private long askedNanos = Telemetry.NEVER;
    private long steeredNanos = Telemetry.NEVER;

    /** The mode that was last confirmed, and the one that has been asked for since. */
    private int settledMode;

    private int askedMode;
    private boolean wasArmed;
    private boolean launching;

    /** Whether setpoints must wait for a heartbeat to show what the autopilot has done meanwhile. */
    private boolean muted;

    /** A vehicle that is armed when it is first seen is somebody else's. */
    Handover(
            Flavour flavour, Telemetry told, AutopilotCommands commands, SetpointSender steering, float takeOffMetres) {
        this.flavour = flavour;
        this.told = told;
        this.commands = commands;
        this.steering = steering;
        this.takeOffMetres = takeOffMetres;
        wasArmed = told.armed;
        phase = told.armed ? Phase.YIELDED : Phase.IDLE;
    }

    Phase phase() {
        return phase;
    }

    /** An operator has said that midge may take the vehicle as it is now. */
    void permit() {
        if (phase == Phase.YIELDED || phase == Phase.LANDED || phase == Phase.LOST) {
            phase = Phase.IDLE;
        }
    }

    /** Looks at the latest telemetry. */
    void observe(boolean silent, long now) {
        boolean disarmed = wasArmed && !told.armed;
        boolean armedByOthers = !wasArmed && told.armed && (phase == Phase.IDLE || phase == Phase.LANDED);
        wasArmed = told.armed;
        muted = false;
        if (phase == Phase.YIELDED || phase == Phase.IDLE || phase == Phase.LANDED) {
            phase = armedByOthers ? Phase.YIELDED : phase;
        } else if (disarmed && (phase == Phase.LANDING || phase == Phase.ASKING_TO_LAND)) {
            enter(Phase.LANDED, now);
        } else if (silent) {
            if (phase != Phase.LOST) {
                steering.letGo();
                enter(Phase.LOST, now);
            }
        } else if (disarmed
                || (told.armed && told.status >= Heartbeats.CRITICAL)
                || (told.mode != settledMode && told.mode != askedMode)) {
            steering.letGo();
            enter(Phase.YIELDED, now);
        } else {
            settledMode = told.mode;
        }
    }

    /** Sends what is due. {@code armed} says that midge is armed and has no fault. */
    void act(boolean armed, float[] setpoints, long now) {
        boolean wanted = armed && now - told.heardNanos < OUTAGE_NANOS;
        muted |= flavour == Flavour.PX4 && now - told.heardNanos > PX4_MUTE_NANOS;
        if (!told.armed || phase == Phase.IDLE || phase == Phase.HELD) {
            System.arraycopy(told.values(Reading.POSITION), 0, start, 0, start.length);
        }
        if (!wanted && phase.compareTo(Phase.PRIMING) >= 0 && phase.compareTo(Phase.FLYING) <= 0) {
            enter(Phase.STOPPING, now);
        }
        switch (phase) {
            case IDLE, HELD -> {
                if (wanted && now - told.heartbeatNanos < FRESH_NANOS && knowsWhereItIs()) {
                    begin(now);
                }
            }
            case PRIMING -> next(now - enteredNanos >= PRIMING_NANOS, Phase.ENGAGING, now);
            case ENGAGING -> {
                if (inMode(launching ? Flavour.PLANE_TAKEOFF : flavour.guided, now)) {
                    enter(Phase.ARMING, now);
                    arm(now);
                }
            }
            case ARMING -> arm(now);
            case TAKING_OFF -> takeOff(now);
            case FLYING -> next(setpoints[Setpoint.LAND.ordinal()] > 0.5f, Phase.ASKING_TO_LAND, now);
            case STOPPING -> next(now - enteredNanos >= STOPPING_NANOS, Phase.HOLDING, now);
            case HOLDING -> next(inMode(flavour.hold, now), Phase.HELD, now);
            case ASKING_TO_LAND -> next(inMode(flavour.land, now), Phase.LANDING, now);
            default -> {}
        }
        if (!muted && now - steeredNanos >= SETPOINT_NANOS) {
            steeredNanos = now;
            steer(setpoints, now);
        }
    }

    private boolean knowsWhereItIs() {
        return !flies()
                || (told.stampNanos(Reading.POSITION) != Telemetry.NEVER && told.landedStateNanos != Telemetry.NEVER);
    }

    private boolean flies() {
        return flavour != Flavour.ARDUROVER && flavour != Flavour.ARDUBLIMP;
    }

    private boolean grounded() {
        return flies() && !(told.armed && told.airborne);
    }

    private void begin(long now) {
        settledMode = told.mode;
        askedMode = told.mode;
        launching = flavour == Flavour.ARDUPLANE && grounded();
        enter(flavour == Flavour.PX4 ? Phase.PRIMING : Phase.ENGAGING, now);
    }

    private void arm(long now) {
        if (told.armed) {
            enter(grounded() || launching ? Phase.TAKING_OFF : Phase.FLYING, now);
        } else if (due(now)) {
            commands.arm();
        }
    }

    private void takeOff(long now) {
        float climbed = start[2] - told.values(Reading.POSITION)[2];
        if (climbed >= 0.9f * takeOffMetres) {
            enter(launching ? Phase.ENGAGING : Phase.FLYING, now);
            launching = false;
        } else if (flavour == Flavour.ARDUCOPTER && !told.airborne && due(now)) {
            commands.takeOff(takeOffMetres);
        }
    }

    private void steer(float[] setpoints, long now) {
        switch (phase) {
            case FLYING -> steering.send(setpoints, now);
            case STOPPING, HOLDING, ASKING_TO_LAND -> steering.stop(now);
            case PRIMING, ENGAGING, ARMING -> {
                if (flavour == Flavour.PX4 || flavour == Flavour.ARDUBLIMP) {
                    steering.stop(now);
                }
            }
            case TAKING_OFF -> {
                // A setpoint would cancel ArduCopter's take-off, and is PX4's way to make one.
                if (flavour == Flavour.PX4) {
                    steering.goTo(start[0], start[1], start[2] - takeOffMetres, now);
                }
            }
            default -> {}
        }
    }

    /** Whether the heartbeat shows a mode; if not, asks for it when that is due. */
    private boolean inMode(int mode, long now) {
        // An earlier request may still be on its way, and must be seen through before another replaces it.
        if (askedMode != settledMode && askedMode != mode && now - askedNanos < RETRY_NANOS) {
            return false;
        }
        if (told.mode != mode && due(now)) {
            askedMode = mode;
            commands.setMode(flavour, mode);
        }
        return told.mode == mode;
    }

    /** Each repeat of a command needs a newer heartbeat that shows that it is still wanted. */
    private boolean due(long now) {
        boolean repeat = askedNanos >= enteredNanos;
        boolean due = now - told.heartbeatNanos < JUST_NANOS
                && (!repeat || (now - askedNanos >= RETRY_NANOS && told.heartbeatNanos > askedNanos));
        askedNanos = due ? now : askedNanos;
        return due;
    }

    private void next(boolean ready, Phase next, long now) {
        if (ready) {
            enter(next, now);
        }
    }

    private void enter(Phase next, long now) {
        if (next == Phase.HELD || next == Phase.LANDING) {
            steering.letGo();
        }
        phase = next;
        enteredNanos = now;
        steeredNanos = Telemetry.NEVER;
    }
}
