package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.host.control.Vehicle;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Samples as messages, bit for bit: an IMU or a barometer as HIL_SENSOR, a camera as encapsulated data, and the rest,
 * for which there is no HIL message, as DEBUG_FLOAT_ARRAY. Each carries its sensor's index and its own time.
 */
public final class SampleCodec {
    private static final MessageType SENSOR = Dialect.type("HIL_SENSOR");
    private static final String[] IMU = {"xacc", "yacc", "zacc", "xgyro", "ygyro", "zgyro"};
    private static final String[] BAROMETER = {"pressure_alt", "abs_pressure", "temperature"};
    private static final int IMU_UPDATED = 0x003F;
    private static final int BAROMETER_UPDATED = 0x1A00;

    /** A frame's own bytes, with a signature. */
    private static final int OVERHEAD = 25;

    private final Sensor[] sensors;
    private final boolean[] cameras;
    private final EncapsulatedData[] frames;
    private final Sample[] newest;

    /** For a vehicle's sensors. */
    public SampleCodec(Vehicle vehicle) {
        sensors = vehicle.sensors().toArray(Sensor[]::new);
        cameras = new boolean[sensors.length];
        for (int i = 0; i < sensors.length; i++) {
            cameras[i] = sensors[i].frameSize().isPresent();
        }
        frames = Stream.of(sensors)
                .map(sensor -> new EncapsulatedData(sensor.length()))
                .toArray(EncapsulatedData[]::new);
        newest = Stream.of(sensors).map(sensor -> new Sample(sensor.length())).toArray(Sample[]::new);
    }

    /** The most bytes that a sample of a sensor takes on the wire. */
    public static int bytes(Sensor sensor) {
        if (sensor.frameSize().isPresent()) {
            return EncapsulatedData.pieces(sensor.length()) * (OVERHEAD + EncapsulatedData.TYPE.length(false));
        }
        return OVERHEAD + SENSOR.length(false);
    }

    /** The most bytes that the end of a tick takes. */
    public static int tickBytes(Vehicle vehicle) {
        return OVERHEAD
                + HilMessages.NOTICE.field("data").offset()
                + Float.BYTES * (1 + vehicle.sensors().size());
    }

    /** Queues a sample. */
    public void send(Link link, int sensor, Sample sample) {
        float[] values = sample.values();
        String[] fields = fields(sensor);
        if (cameras[sensor]) {
            for (int i = 0; i < values.length; i++) {
                frames[sensor].bytes[i] = (byte) Math.round(values[i] * 255);
            }
            EncapsulatedData.send(
                    link, HilMessages.SIMULATOR, sensor, sample.validNanos(), frames[sensor].bytes, values.length);
        } else if (fields != null) {
            Message message = link.draft(SENSOR, HilMessages.SYSTEM, HilMessages.SIMULATOR)
                    .setBits("time_usec", sample.validNanos() / 1000);
            for (int i = 0; i < fields.length; i++) {
                message.set(fields[i], values[i] / unit(fields[i]));
            }
            link.send(message.set("id", sensor).set("fields_updated", fields == IMU ? IMU_UPDATED : BAROMETER_UPDATED));
        } else {
            Message message = HilMessages.notice(
                    link, sensor, sensors[sensor].type().schema().name(), sample.validNanos());
            for (int i = 0; i < values.length; i++) {
                message.set("data", i, values[i]);
            }
            link.send(message);
        }
    }

    /** Takes a message if it brings a newer sample, or a piece of one. */
    void take(Message message) {
        boolean piece = message.is(EncapsulatedData.TYPE);
        long index = piece
                ? EncapsulatedData.stream(message)
                : message.is(SENSOR)
                        ? message.whole("id")
                        : message.is(HilMessages.NOTICE) ? message.whole("array_id") : -1;
        if (index < 0 || index >= sensors.length || piece != cameras[(int) index]) {
            return;
        }
        int sensor = (int) index;
        Sample sample = newest[sensor];
        String[] fields = fields(sensor);
        if (piece) {
            if (frames[sensor].add(message) && frames[sensor].length() == sample.values().length) {
                sample.setGrey(frames[sensor].bytes);
                sample.stamp(frames[sensor].stampNanos());
            }
        } else if (message.is(SENSOR) == (fields != null) && message.whole("time_usec") * 1000 > sample.validNanos()) {
            for (int i = 0; i < sample.values().length; i++) {
                sample.values()[i] =
                        fields == null ? message.real("data", i) : message.real(fields[i]) * unit(fields[i]);
            }
            sample.stamp(message.whole("time_usec") * 1000);
        }
    }

    /** The newest whole sample of a sensor, with the simulator's time. */
    Sample newest(int sensor) {
        return newest[sensor];
    }

    @SuppressWarnings("ReferenceEquality") // the types are constants, and comparing records in full is slow
    private String @Nullable [] fields(int sensor) {
        SensorType type = sensors[sensor].type();
        return type == SensorType.IMU ? IMU : type == SensorType.BAROMETER ? BAROMETER : null;
    }

    /** HIL_SENSOR has its pressure in hectopascals. */
    private static float unit(String field) {
        return field.equals("abs_pressure") ? 100 : 1;
    }
}
