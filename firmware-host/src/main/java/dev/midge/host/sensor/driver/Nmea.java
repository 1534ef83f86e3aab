package dev.midge.host.sensor.driver;

import dev.midge.actuators.bus.Serial;
import dev.midge.dft.config.Schema;
import dev.midge.dft.math.Trig;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Driver;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.GpsOrigin;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** A GPS receiver's NMEA 0183 sentences, from any talker: GGA gives a sample, with the velocity of the last RMC. */
public final class Nmea implements Driver {
    /** A device is opened again after a failure, and its origin must not move then. */
    private static final Map<Sensor, GpsOrigin> ORIGINS = Collections.synchronizedMap(new WeakHashMap<>());

    static final DeviceType TYPE = DeviceType.onSerial(
            new Schema(
                    "nmea",
                    "A `gps` receiver on a serial port, which sends GGA and RMC.",
                    DeviceType.PORT,
                    DeviceType.BAUD.orElse("9600"),
                    DeviceType.LATENCY.orElse("200ms")),
            SensorType.GPS,
            5,
            (port, sensor) -> new Nmea(port, ORIGINS.computeIfAbsent(sensor, first -> new GpsOrigin())));

    /** Home is set only from a fix this good. */
    private static final int HOME_SATELLITES = 6;

    private static final int LONGEST_SENTENCE = 120;
    /** A receiver may send RMC once a second, and GGA at 10 Hz. */
    private static final int FIXES_PER_VELOCITY = 10;

    private static final double METRES_PER_KNOT_SECOND = 1852.0 / 3600;

    private final Serial port;
    private final GpsOrigin origin;
    private final byte[] received = new byte[256];
    private final byte[] sentence = new byte[LONGEST_SENTENCE];
    private int length = -1;
    private double speed = Double.NaN;
    private double course;
    private int fixesLeft;

    /** Takes over an open port. The origin outlasts it, so that home stays put if the port must be opened again. */
    public Nmea(Serial port, GpsOrigin origin) {
        this.port = port;
        this.origin = origin;
    }

    @Override
    public boolean read(float[] values, Clock clock) throws IOException {
        boolean found = false;
        int count = port.read(received);
        for (int i = 0; i < count; i++) {
            if (received[i] == '$') {
                length = 0;
            } else if (length >= 0 && length < sentence.length) {
                sentence[length++] = received[i];
                if (length > 8 && sentence[length - 3] == '*') {
                    found |= intact() && take(values);
                    length = -1;
                }
            }
        }
        return found;
    }

    private boolean intact() {
        int sum = 0;
        for (int i = 0; i < length - 3; i++) {
            sum ^= sentence[i];
        }
        return sum == (Character.digit(sentence[length - 2], 16) << 4 | Character.digit(sentence[length - 1], 16));
    }

    private boolean take(float[] values) {
        if (is("RMC")) {
            // At rest, receivers leave the course empty.
            speed = letter(2) != 'A' ? Double.NaN : Double.isNaN(number(8)) ? 0 : number(7) * METRES_PER_KNOT_SECOND;
            course = Double.isNaN(number(8)) ? 0 : Math.toRadians(number(8));
            fixesLeft = FIXES_PER_VELOCITY;
            return false;
        }
        // Qualities from 6 up are dead reckoning, typed in, or simulated.
        if (!is("GGA") || !(number(6) >= 1 && number(6) <= 5 && number(7) >= (origin.known() ? 0 : HOME_SATELLITES))) {
            return false;
        }
        double latitude = degrees(2, 'N', 'S');
        double longitude = degrees(4, 'E', 'W');
        if (!(Math.abs(latitude) <= 90
                && Math.abs(longitude) <= 180
                && Math.abs(number(9)) < 1e5
                && speed >= 0
                && fixesLeft > 0)) {
            return false;
        }
        fixesLeft--;
        origin.write(latitude, longitude, number(9), Double.NaN, values);
        values[Gps.VELOCITY_NORTH] = (float) (speed * Trig.cos(course));
        values[Gps.VELOCITY_EAST] = (float) (speed * Trig.sin(course));
        values[Gps.SATELLITES] = (float) number(7);
        return true;
    }

    /** A maker's own sentences start with P, and Garmin's PGRMC is no RMC. */
    private boolean is(String type) {
        return sentence[0] != 'P'
                && sentence[2] == type.charAt(0)
                && sentence[3] == type.charAt(1)
                && sentence[4] == type.charAt(2);
    }

    /** From degrees and minutes in one number, and the hemisphere after it. */
    private double degrees(int field, char positive, char negative) {
        double whole = Math.floor(number(field) / 100);
        return (whole + (number(field) - 100 * whole) / 60)
                * (letter(field + 1) == positive ? 1 : letter(field + 1) == negative ? -1 : Double.NaN);
    }

    private byte letter(int field) {
        return sentence[start(field)];
    }

    private int start(int field) {
        int at = 0;
        for (int commas = 0; commas < field && at < length - 3; at++) {
            commas += sentence[at] == ',' ? 1 : 0;
        }
        return at;
    }

    /** NaN where the field is empty or no number. */
    private double number(int field) {
        int at = start(field);
        double sign = sentence[at] == '-' ? -1 : 1;
        double digits = Double.NaN;
        double scale = 0;
        for (at += sign < 0 ? 1 : 0; sentence[at] != ',' && sentence[at] != '*'; at++) {
            if (sentence[at] == '.' && scale == 0) {
                scale = 1;
            } else if (sentence[at] >= '0' && sentence[at] <= '9') {
                digits = (Double.isNaN(digits) ? 0 : 10 * digits) + (sentence[at] - '0');
                scale *= 10;
            } else {
                return Double.NaN;
            }
        }
        return sign * digits / Math.max(1, scale);
    }

    @Override
    public void close() {
        port.close();
    }
}
