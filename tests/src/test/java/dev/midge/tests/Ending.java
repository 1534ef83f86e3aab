package dev.midge.tests;

import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.mission.Fence;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.LocalFrame;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.fault.Injection;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Thing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Flies one mission with its faults, and judges by the simulator's truth how it ends. */
final class Ending implements TickListener {
    private static final long SECOND = MissionFaults.SECOND;
    private static final long LONGEST = 900 * SECOND;
    /** A wing that meets the ground faster than this, in m/s, has crashed. */
    private static final double HARDEST_LANDING = 3.5;

    enum Outcome {
        LANDED,
        STOPPED,
        HOLDING,
        CRASHED,
        OUTSIDE_THE_FENCE,
        NEVER_SETTLED,
        CAUSE_NOT_NAMED,
        WRONG_CAUSE,
        NO_TAKEOVER;

        boolean good() {
            return compareTo(HOLDING) <= 0;
        }
    }

    final MissionFaults faults;
    final Outcome outcome;
    final String details;
    private final Simulation simulation;
    private final VehicleRuntime runtime;
    private final Pose pose;
    private final int[] sensorFaults;
    private final double[] anchor = new double[3];
    private Outcome rest = Outcome.NEVER_SETTLED;
    private long restingSince;
    private long underWayUntil;
    private int seen;
    private boolean drivenByHand;
    private boolean settled;

    Ending(MissionFaults faults) {
        this.faults = faults;
        Scenario scenario = new Scenario(faults.vehicle);
        VirtualClock clock = new VirtualClock();
        simulation = new Simulation(scenario, Optional.empty());
        pose = simulation.scene().pose();
        sensorFaults = new int[faults.vehicle.sensors().size()];
        runtime = simulation.assemble(clock);
        runtime.add(Flights.sensing(inputs -> faults.meddle(inputs, clock)));
        runtime.listen(this);
        runtime.arm(Long.MAX_VALUE);
        runtime.run(LONGEST);
        LocalFrame frame =
                new LocalFrame(scenario.home().latitude(), scenario.home().longitude());
        boolean inside = new Fence(scenario.mission().orElseThrow().fence())
                .allows(frame.latitude(pose.north()), frame.longitude(pose.east()));
        double impact = simulation
                .describe()
                .quantities()
                .getOrDefault("impact", () -> 0)
                .getAsDouble();
        outcome = judge(inside, impact);
        details = String.format(
                Locale.ROOT,
                "%s: %s after %d s at %.0f, %.0f, %.1f m up, impact %.1f m/s; %s, %s, %s",
                faults,
                outcome,
                clock.nanos() / SECOND,
                pose.north(),
                pose.east(),
                -pose.down(),
                impact,
                runtime.status().mode(),
                runtime.status().task(),
                Fault.in(seen));
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        long now = inputs.timeNanos();
        if (runtime.status().everArmed()) {
            seen |= outputs.faults();
            Arrays.setAll(sensorFaults, i -> sensorFaults[i] | outputs.report().faultsOf(i));
        }
        drivenByHand |= outputs.mode() == Mode.MANUAL;
        Outcome present = restOf(outputs);
        double moved =
                Thing.length(Thing.length(pose.north() - anchor[0], pose.east() - anchor[1]), pose.down() - anchor[2]);
        // The simulated blimp slides on the ground, so it is judged where it has come down.
        boolean slides = faults.craft == MissionFaults.Craft.BLIMP && present == Outcome.LANDED;
        double room = present != Outcome.HOLDING ? 0.5 : faults.craft == MissionFaults.Craft.WING ? 200 : 5;
        if (present != rest || (moved > room && !slides)) {
            rest = present;
            restingSince = now;
            anchor[0] = pose.north();
            anchor[1] = pose.east();
            anchor[2] = pose.down();
        }
        underWayUntil = rest == Outcome.NEVER_SETTLED && outputs.mode().moving() ? now : underWayUntil;
        // What a passing fault has halted may go on, so that is waited for.
        boolean over = outputs.mode() == Mode.STOPPED
                || runtime.controller().navigator().orElseThrow().finished()
                || faults.causes.stream()
                        .allMatch(cause -> cause.until() > LONGEST || cause.until() + 5 * SECOND < now);
        if (rest != Outcome.NEVER_SETTLED
                && over
                && now > 15 * SECOND
                && now - restingSince > (rest == Outcome.HOLDING ? 45 : slides ? 1 : 8) * SECOND) {
            settled = true;
            runtime.stop();
        }
    }

    /** What it would be called, if the vehicle stayed where it is. */
    private Outcome restOf(Outputs outputs) {
        boolean idle = true;
        for (float command : outputs.commands()) {
            idle &= Math.abs(command) < 0.05;
        }
        boolean down = pose.down() > (faults.craft == MissionFaults.Craft.BLIMP ? -0.6 : -0.05);
        boolean waits =
                runtime.controller().task() == Action.HOLD || !outputs.mode().driving();
        return switch (faults.craft) {
            case ROVER -> idle ? Outcome.STOPPED : Outcome.NEVER_SETTLED;
            case BLIMP ->
                down && idle
                        ? Outcome.LANDED
                        : !down && waits && outputs.mode().driving() ? Outcome.HOLDING : Outcome.NEVER_SETTLED;
            case WING ->
                down && outputs.commands()[2] < 0.05
                        ? Outcome.LANDED
                        : !down && waits && outputs.mode().driving() ? Outcome.HOLDING : Outcome.NEVER_SETTLED;
            default ->
                down && !simulation.autopilot().orElseThrow().armed()
                        ? Outcome.LANDED
                        : !down && waits ? Outcome.HOLDING : Outcome.NEVER_SETTLED;
        };
    }

    private Outcome judge(boolean inside, double impact) {
        boolean blind = !faults.craft.copter()
                && faults.causes.stream()
                        .anyMatch(cause ->
                                cause.part().equals("gps") && !cause.kind().equals("wrong") && cause.lasts(15));
        if (!named()) {
            return Outcome.CAUSE_NOT_NAMED;
        } else if (blamesTheInnocent()) {
            return Outcome.WRONG_CAUSE;
        } else if (faults.causes.size() == 1
                && faults.causes.get(0).kind().equals("manual")
                && faults.causes.get(0).until() < underWayUntil
                && !drivenByHand) {
            return Outcome.NO_TAKEOVER;
        } else if (impact > HARDEST_LANDING) {
            return Outcome.CRASHED;
        }
        return !settled ? Outcome.NEVER_SETTLED : inside || blind ? rest : Outcome.OUTSIDE_THE_FENCE;
    }

    /** The first fault that met it under way is reported; and a mission that was given up has some fault to show for it. */
    private boolean named() {
        boolean finished = runtime.controller().navigator().orElseThrow().finished()
                && runtime.controller().task() == Action.WARN;
        Optional<MissionFaults.Cause> first =
                faults.causes.stream().min(Comparator.comparingLong(MissionFaults.Cause::from));
        boolean due = first.filter(cause -> cause.due() < cause.until() + 1 && cause.due() < underWayUntil)
                .isPresent();
        int names = (due ? first.stream() : faults.causes.stream())
                .flatMap(cause -> cause.names().stream())
                .distinct()
                .mapToInt(Fault::bit)
                .sum();
        return due
                        || (!finished
                                && faults.causes.stream()
                                        .allMatch(cause -> !cause.names().isEmpty()))
                ? (seen & (due ? names : -1)) != 0
                : true;
    }

    /** A sound sensor is not blamed, unless what it comes through has failed, and neither is a pilot who did nothing. */
    private boolean blamesTheInnocent() {
        Set<String> parts =
                faults.causes.stream().map(MissionFaults.Cause::part).collect(Collectors.toSet());
        Set<String> kinds =
                faults.causes.stream().map(MissionFaults.Cause::kind).collect(Collectors.toSet());
        boolean stalled = kinds.contains("loop-stall") || kinds.contains("loop-freeze");
        for (int i = 0; i < sensorFaults.length; i++) {
            String name = faults.vehicle.sensors().get(i).name();
            boolean relayed = faults.vehicle.viaAutopilot(name) && parts.contains(Injection.AUTOPILOT);
            if ((sensorFaults[i] & Fault.UNHEALTHY) != 0 && !parts.contains(name) && !relayed) {
                return true;
            }
        }
        // PX4 leaves offboard mode by itself when setpoints cease.
        return Fault.TAKEOVER.among(seen)
                && !kinds.contains("takeover")
                && !(faults.craft == MissionFaults.Craft.PX4 && (stalled || parts.contains(Injection.AUTOPILOT)));
    }

    /** Why no failsafe could have prevented a bad ending. Each kind excuses only the endings that it forces. */
    Optional<String> excuse() {
        return faults.causes.stream()
                .map(this::excuse)
                .filter(why -> !why.isEmpty())
                .findFirst();
    }

    private String excuse(MissionFaults.Cause cause) {
        boolean strayed = outcome == Outcome.OUTSIDE_THE_FENCE;
        boolean wing = faults.craft == MissionFaults.Craft.WING;
        boolean lost = strayed || (wing && outcome == Outcome.CRASHED);
        boolean drifts = wing || faults.craft == MissionFaults.Craft.BLIMP;
        return switch (cause.kind()) {
            case "wrong" ->
                lost || (faults.craft.copter() && outcome == Outcome.WRONG_CAUSE)
                        ? "a sensor that is wrong but plausible"
                        : "";
            case "broken" -> lost && drifts ? "a broken brain, and no pilot takes over" : "";
            case "output-failure" -> lost && drifts ? "outputs that cannot be written" : "";
            case "dead" -> lost && drifts ? "a dead motor or control surface" : "";
            default -> "";
        };
    }
}
