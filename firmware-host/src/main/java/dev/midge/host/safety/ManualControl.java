package dev.midge.host.safety;

import dev.midge.dft.engine.State;
import dev.midge.dft.signal.Signal;
import dev.midge.host.sensor.Sticks;

/** The way from a person's sticks to the guard, which passes the brain by, and the faults of those sticks. */
public final class ManualControl {
    /** Handing back fades from the sticks' last commands to the brain's over this long. */
    private static final float HANDOVER_SECONDS = 1;

    private final StickMixer mixer;
    private final boolean mixes;
    private final boolean optional;
    private final float fadePerTick;
    private final float[] sticks = new float[Sticks.LENGTH];
    private final float[] lastByHand;
    private final float[] handsShare;
    private boolean heard;

    /** Sticks that the config does not declare are {@code optional}: they are missed only once manual has been chosen. */
    public ManualControl(
            StickMixer mixer, boolean present, boolean optional, int outputs, long stepNanos, State state) {
        this.mixer = mixer;
        this.optional = optional;
        mixes = present && mixer.mixes();
        fadePerTick = (float) (stepNanos / 1e9) / HANDOVER_SECONDS;
        lastByHand = state.keep(new float[outputs]);
        handsShare = state.keep(new float[1]);
    }

    /** Takes this tick's sticks. Those that are not heard count as at rest, with no switch. */
    public void take(Signal[] ports, boolean fresh) {
        heard = fresh;
        for (int i = 0; i < sticks.length; i++) {
            sticks[i] = fresh ? ports[i].get() : 0;
        }
    }

    /** Adds the faults of the sticks, which are the sensor at an index, once manual or auto has been chosen. */
    public void check(int sensor, Supervisor supervisor, FaultReport report) {
        boolean resting = supervisor.manualChosen() ? Sticks.atRest(sticks) : throttleAtRest();
        report.sensorFaults[sensor] = Fault.STICKS_LOST.when(!heard && (!optional || supervisor.manualChosen()))
                | Fault.STICKS_NOT_AT_REST.when(supervisor.mode() == Mode.DISARMED && !resting)
                | Fault.PILOT_STOP.when(at(Sticks.Position.STOP));
        report.add(report.sensorFaults[sensor]);
        checkDeadMan(supervisor, report);
    }

    /** The button does not count before arming, which takes a hand too. */
    public void checkDeadMan(Supervisor supervisor, FaultReport report) {
        report.add(Fault.DEAD_MAN.when(supervisor.mode() != Mode.DISARMED && sticks[Sticks.RELEASED] != 0));
    }

    /** Whether there are sticks, and outputs that follow them. */
    public boolean mixes() {
        return mixes;
    }

    /** Whether the sticks are heard, and their switch stands at a position. */
    public boolean at(Sticks.Position position) {
        return Sticks.at(sticks, position);
    }

    boolean heard() {
        return heard;
    }

    boolean throttleAtRest() {
        return Math.abs(sticks[Sticks.THROTTLE]) <= Sticks.REST;
    }

    /** Puts the sticks' wishes in place of the brain's, or for a moment after a hand-over mixes the two. */
    public void apply(Mode mode, float[] wishes) {
        handsShare[0] = mode == Mode.MANUAL ? 1 : mode == Mode.ARMED ? Math.max(0, handsShare[0] - fadePerTick) : 0;
        if (mode == Mode.MANUAL) {
            mixer.mix(sticks, wishes);
        }
        for (int i = 0; mode == Mode.ARMED && handsShare[0] > 0 && i < wishes.length; i++) {
            wishes[i] = handsShare[0] * lastByHand[i] + (1 - handsShare[0]) * mixer.within(i, wishes[i]);
        }
    }

    /** Notes what the guard has passed. */
    public void passed(Mode mode, float[] commands) {
        if (mode == Mode.MANUAL) {
            System.arraycopy(commands, 0, lastByHand, 0, commands.length);
        }
    }
}
