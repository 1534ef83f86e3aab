package dev.midge.host.safety;

import dev.midge.dft.config.Spelling;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Puts findings into words: the value, the limit and the remedy. These are the pre-arm checks' messages. */
public final class Explanation {
    private final List<Sensor> sensors;
    private final Predicate<Sensor> viaAutopilot;
    private final List<Output> outputs;
    private final List<Effect> effects;
    private final List<String> elements;

    /** For a vehicle's parts, each in their order. */
    public Explanation(
            List<Sensor> sensors,
            Predicate<Sensor> viaAutopilot,
            List<Output> outputs,
            List<Effect> effects,
            List<String> elements) {
        this.sensors = sensors;
        this.viaAutopilot = viaAutopilot;
        this.outputs = outputs;
        this.effects = effects;
        this.elements = elements;
    }

    /** The names that {@link FaultReport#blamed} counts through for a fault. */
    public List<String> suspects(Fault fault) {
        return switch (fault) {
            case NON_FINITE, BRAIN_EXCEPTION -> elements;
            case OUTPUT_PINNED -> outputs.stream().map(Output::name).toList();
            case NO_EFFECT -> effects.stream().map(Effect::name).toList();
            default -> List.of();
        };
    }

    /** A line for each fault, and for each sensor that has it. */
    public List<String> of(FaultReport report) {
        List<String> lines = new ArrayList<>();
        for (Fault fault : Fault.in(report.faults)) {
            List<String> bySensor = IntStream.range(0, sensors.size())
                    .filter(i -> (report.sensorFaults[i] & fault.bit()) != 0)
                    .mapToObj(i -> sensors.get(i).name() + ": " + ofSensor(fault, report, i, sensors.get(i)))
                    .toList();
            lines.addAll(bySensor.isEmpty() ? List.of(ofVehicle(fault, report)) : bySensor);
        }
        return lines;
    }

    private String ofSensor(Fault fault, FaultReport report, int i, Sensor sensor) {
        String keys = sensor.settings().path();
        return switch (fault) {
            case STALE_SENSOR, STICKS_LOST ->
                (report.agesNanos[i] == Long.MAX_VALUE
                                ? "it has sent no sample"
                                : "its newest sample is " + seconds(report.agesNanos[i]) + " old")
                        + ", and the limit is " + seconds(sensor.maxAgeNanos()) + " (" + keys
                        + ".max-age); " + remedy(fault, sensor);
            case FROZEN_SENSOR ->
                "its samples have not changed for " + seconds(report.unchangedNanos[i]) + ", and the limit is "
                        + seconds(sensor.frozenAfterNanos()) + " (" + keys
                        + ".frozen-after); uncover it, or cycle its power";
            case LOW_BATTERY ->
                String.format(
                        Locale.ROOT,
                        "it is at %.2f V, and the limit is %.2f V (%s.low); charge it",
                        report.readings[i],
                        sensor.settings().get(SensorType.LOW),
                        keys);
            case EMPTY_BATTERY ->
                String.format(
                        Locale.ROOT,
                        "it is at %.2f V, and is empty below %.2f V (%s.empty); charge it",
                        report.readings[i],
                        Monitor.emptyVolts(sensor.settings()),
                        keys);
            case STICKS_NOT_AT_REST -> fault.meaning() + "; let go of them, or run 'midge calibrate'";
            case PILOT_STOP -> fault.meaning() + "; move it to manual, with the throttle at rest";
            default -> "it reads 1, pressed, and must read 0; release it, or mend its wire";
        };
    }

    private String remedy(Fault fault, Sensor sensor) {
        if (fault == Fault.STICKS_LOST) {
            return "switch the transmitter or the gamepad on, or have the ground station send sticks";
        }
        return viaAutopilot.test(sensor)
                ? "it comes from the autopilot, so check that link first"
                : "check its cable and power, and run 'midge doctor'";
    }

    private String ofVehicle(Fault fault, FaultReport report) {
        int blamed = report.blamed(fault);
        String culprit = blamed < 0 ? "" : Spelling.quote(suspects(fault).get(blamed));
        String element = blamed < 0 ? "an output" : "element " + culprit;
        return switch (fault) {
            case NON_FINITE ->
                element
                        + " holds NaN or infinity, and all must be finite; look for a runaway gain, then disarm to reset the brain";
            case BRAIN_EXCEPTION -> element + " threw an exception; mend it, then disarm to reset the brain";
            case OVERRUNS ->
                report.lateTicks + " of the last 64 ticks followed a missed slot, and the limit is "
                        + (Monitor.LATE_TICKS_FOR_FAULT - 1)
                        + "; lengthen the step or use fewer cells, and run 'midge doctor'";
            case OUTPUT_FAILURE -> fault.meaning() + "; check its wiring and power";
            case AUTOPILOT_LOST -> fault.meaning() + "; check autopilot.url, autopilot.system and the cable";
            case AUTOPILOT_UNFIT -> fault.meaning() + "; see what the autopilot's line says";
            case OUTPUT_PINNED ->
                "output " + culprit + " has been at an end of its range for "
                        + seconds(outputs.get(blamed).settings().get(Output.PINNED_AFTER))
                        + " (pinned-after); check its motor, and the load";
            case NO_EFFECT ->
                effects.get(blamed).response() + " has not followed "
                        + effects.get(blamed).command() + " for "
                        + seconds(effects.get(blamed).withinNanos()) + " (effects."
                        + effects.get(blamed).name() + "); check the motors, and what holds the vehicle";
            case NO_PROGRESS ->
                fault.meaning() + "; look for an obstacle, a head wind, or a fence of the autopilot's own";
            case DEAD_MAN -> fault.meaning() + "; hold it";
            case TAKEOVER ->
                fault.meaning() + "; to hand it to midge, give 'midge order disarm' and then 'midge order arm'";
            case GROUND_STATION_LOST -> fault.meaning() + "; check its link";
            case FENCE -> fault.meaning() + "; move it, or redraw the fence";
            case BAD_MISSION ->
                fault.meaning()
                        + ": a waypoint lies beyond the mission sensor's range, or below the ground at home; see 'midge mission show'";
            case THREAD_FAILURE -> fault.meaning() + "; the text log says where. Start midge again";
            case GUARD_LOST -> fault.meaning() + ", so a crash would leave the motors running; start midge again";
            default -> fault.meaning() + "; stop other work on this board, and check that it does not swap";
        };
    }

    private static String seconds(long nanos) {
        return String.format(Locale.ROOT, "%.2f s", nanos / 1e9);
    }
}
