package dev.midge.host.telemetry;

import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Status;
import dev.midge.host.control.Vehicle;
import dev.midge.host.mission.Point;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SampleQueue;
import dev.midge.host.sensor.SensorType;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the sensors last said, handed from the loop to the station's thread. Neither side waits or allocates. */
final class TelemetrySnapshot {
    private static final double RESTING_SPEED = 0.5;
    private static final double GROUND_METRES = 1.5;

    /** The first sensor of a type. Its values are 0 until it has spoken, and where the vehicle has none. */
    final class Gauge {
        private final int sensor;
        private final long maxAgeNanos;
        private final SampleQueue latest;
        private final Sample sample;

        private Gauge(Vehicle vehicle, SensorType type) {
            sensor = vehicle.indexOf(type).orElse(-1);
            maxAgeNanos = sensor < 0 ? 0 : vehicle.sensors().get(sensor).maxAgeNanos();
            sample = new Sample(sensor < 0 ? 0 : vehicle.sensors().get(sensor).length());
            latest = new SampleQueue(sample.values().length, 0);
        }

        boolean fitted() {
            return sensor >= 0;
        }

        boolean heard() {
            return sample.validNanos() != Signal.NEVER;
        }

        boolean fresh() {
            return heard() && status.timeNanos() - sample.validNanos() <= maxAgeNanos;
        }

        float get(int index) {
            return heard() ? sample.values()[index] : 0;
        }

        float[] values() {
            return sample.values();
        }
    }

    final Status status;
    final Gauge gps;
    final Gauge attitude;
    final Gauge imu;
    final Gauge battery;
    final Gauge airspeed;
    private final Gauge leg;
    private final Gauge[] all;
    private final Controller controller;
    private final boolean flies;
    private final @Nullable Signal headingSignal;
    private volatile float heading;
    private double course;

    TelemetrySnapshot(Controller controller, Status status, StationSettings station) {
        this.controller = controller;
        Vehicle vehicle = controller.vehicle();
        this.status = status;
        gps = new Gauge(vehicle, SensorType.GPS);
        attitude = new Gauge(vehicle, SensorType.ATTITUDE);
        imu = new Gauge(vehicle, SensorType.IMU);
        battery = new Gauge(vehicle, SensorType.BATTERY);
        airspeed = new Gauge(vehicle, SensorType.AIRSPEED);
        leg = new Gauge(vehicle, SensorType.MISSION);
        all = Stream.of(gps, attitude, imu, battery, airspeed, leg)
                .filter(Gauge::fitted)
                .toArray(Gauge[]::new);
        flies = station.kind != StationSettings.Kind.ROVER && station.kind != StationSettings.Kind.BOAT;
        headingSignal = station.settings
                .find(StationSettings.HEADING)
                .map(controller.brain()::signal)
                .orElse(null);
    }

    /** On the loop's thread, after a tick. */
    void publish(Inputs inputs) {
        for (Gauge gauge : all) {
            Sample sample = controller.sample(inputs, gauge.sensor);
            gauge.latest.draft().set(sample);
            gauge.latest.publish(sample.validNanos());
        }
        if (headingSignal != null) {
            heading = headingSignal.get();
        }
    }

    /** On the station's thread, before it reads. */
    void refresh() {
        for (Gauge gauge : all) {
            gauge.latest.pollNewest(gauge.sample);
        }
        if (speed() > RESTING_SPEED) {
            course = StrictMath.atan2(gps.get(Gps.VELOCITY_EAST), gps.get(Gps.VELOCITY_NORTH));
        }
    }

    /** Over the ground, in m/s. */
    double speed() {
        return length(gps.get(Gps.VELOCITY_NORTH), gps.get(Gps.VELOCITY_EAST));
    }

    /** The direction in which it last moved, in radians. */
    double course() {
        return course;
    }

    /** Without an attitude sensor, roll and pitch are those of gravity, which is true only while it does not accelerate. */
    double roll() {
        return attitude.fitted() ? attitude.get(0) : StrictMath.atan2(0 - imu.get(1), 0 - imu.get(2));
    }

    double pitch() {
        return attitude.fitted() ? attitude.get(1) : StrictMath.atan2(imu.get(0), length(imu.get(1), imu.get(2)));
    }

    double yaw() {
        return Trig.wrap(attitude.fitted() ? attitude.get(2) : headingSignal != null ? heading : course);
    }

    /** The rate of roll (0), pitch (1) or yaw (2). */
    double rate(int axis) {
        return (attitude.fitted() ? attitude : imu).get(3 + axis);
    }

    /** Whether it is armed, and not known to be at rest on the ground. */
    boolean inFlight() {
        boolean down = !flies || leg.get(Leg.LANDED) > 0 || Math.abs(gps.get(Gps.HEIGHT)) < GROUND_METRES;
        return status.moving() && !(gps.fresh() && speed() < RESTING_SPEED && down);
    }

    /** The first fix, if there has been one. This allocates. */
    Optional<Point> home() {
        return gps.heard()
                ? Optional.of(new Point(
                        Gps.originLatitude(gps.values()),
                        Gps.originLongitude(gps.values()),
                        Gps.originAltitude(gps.values())))
                : Optional.empty();
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
