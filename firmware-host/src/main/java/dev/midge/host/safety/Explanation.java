package dev.midge.host.safety;

import dev.midge.dft.config.Spelling;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Puts findings into words: the value, the limit and the remedy. These are the pre-arm checks' messages. */
public final class Explanation {
    private Explanation() {}

    /** A line for each fault, and for each sensor that has it. {@code elements} are the brain's, in order. */
    public static List<String> of(FaultReport report, List<Sensor> sensors, List<String> elements) {
        List<String> lines = new ArrayList<>();
        for (Fault fault : Fault.in(report.faults)) {
            List<String> bySensor = IntStream.range(0, sensors.size())
                    .filter(i -> (report.sensorFaults[i] & fault.bit()) != 0)
                    .mapToObj(i -> sensors.get(i).name() + ": " + ofSensor(fault, report, i, sensors.get(i)))
                    .toList();
            lines.addAll(bySensor.isEmpty() ? List.of(ofVehicle(fault, report, elements)) : bySensor);
        }
        return lines;
    }

    private static String ofSensor(Fault fault, FaultReport report, int i, Sensor sensor) {
        String keys = sensor.settings().path();
        return switch (fault) {
            case STALE_SENSOR ->
                (report.agesNanos[i] == Long.MAX_VALUE
                                ? "it has sent no sample"
                                : "its newest sample is " + seconds(report.agesNanos[i]) + " old")
                        + ", and the limit is " + seconds(sensor.maxAgeNanos()) + " (" + keys
                        + ".max-age); check its cable and power, and run 'midge doctor'";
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
            default -> "it reads 1, pressed, and must read 0; release it, or mend its wire";
        };
    }

    private static String ofVehicle(Fault fault, FaultReport report, List<String> elements) {
        String element = report.element < 0 ? "an output" : "element " + Spelling.quote(elements.get(report.element));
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
            case AUTOPILOT_UNFIT -> fault.meaning() + "; change the outputs' setpoints";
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
