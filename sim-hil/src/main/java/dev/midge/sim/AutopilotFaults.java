package dev.midge.sim;

import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.telemetry.AutopilotSettings;
import dev.midge.sim.autopilot.StreamFaults;
import dev.midge.sim.fault.Injection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The faults of the sensors that an autopilot serves. They are in its messages; its own control does not suffer them. */
final class AutopilotFaults implements StreamFaults {
    private static final Injection[] NONE = {};

    private final Map<String, Injection[]> byMessage = new HashMap<>();

    AutopilotFaults(Scenario scenario, AutopilotSettings autopilot) {
        List<Sensor> sensors = scenario.vehicle().sensors();
        for (int i = 0; i < sensors.size(); i++) {
            List<Injection> faults = scenario.faultsOf(sensors.get(i).name());
            autopilot
                    .readingOf(i)
                    .ifPresent(reading -> byMessage.compute(
                            reading.type.name(),
                            (name, others) -> Stream.concat(Stream.of(others == null ? NONE : others), faults.stream())
                                    .toArray(Injection[]::new)));
        }
    }

    private @Nullable Injection active(MessageType type, Injection.Kind kind, long nowNanos) {
        return Injection.active(byMessage.getOrDefault(type.name(), NONE), kind, nowNanos);
    }

    @Override
    public boolean off(MessageType type, long nowNanos) {
        return active(type, Injection.Kind.OFF, nowNanos) != null;
    }

    @Override
    public boolean stuck(MessageType type, long nowNanos) {
        return active(type, Injection.Kind.STUCK, nowNanos) != null;
    }

    @Override
    public double error(MessageType type, long nowNanos) {
        Injection wrong = active(type, Injection.Kind.WRONG, nowNanos);
        return wrong == null ? 0 : wrong.amount();
    }

    @Override
    public long delayNanos(MessageType type, long nowNanos) {
        Injection late = active(type, Injection.Kind.LATE, nowNanos);
        return late == null ? 0 : late.delayNanos();
    }
}
