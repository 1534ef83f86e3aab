package dev.midge.host.sensor.driver;

import dev.midge.actuators.bus.Serial;
import dev.midge.dft.config.Schema;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Driver;
import dev.midge.host.sensor.SensorType;
import java.io.IOException;
import java.util.Arrays;

/** Benewake's TFmini range finders, whose 9-byte frames are 0x59 0x59, centimetres, strength, two more, and a sum. */
public final class TfMini implements Driver {
    static final DeviceType TYPE = DeviceType.onSerial(
            new Schema(
                    "tfmini",
                    "A `range` finder on a serial port.",
                    DeviceType.PORT,
                    DeviceType.BAUD.orElse("115200"),
                    DeviceType.LATENCY.orElse("10ms")),
            SensorType.RANGE,
            1,
            (port, sensor) -> new TfMini(port));

    /** What is reported when there is no echo. */
    public static final float LONGEST_METRES = 12;

    private static final int FRAME = 9;
    private static final byte MARK = 0x59;

    /** The makers' limit for the TFmini-S and Plus. The first TFmini reports 0xFFFF centimetres instead. */
    private static final int WEAKEST = 100;

    private final Serial port;
    private final byte[] received = new byte[256];
    private final byte[] frame = new byte[FRAME];

    /** Takes over an open port. */
    TfMini(Serial port) {
        this.port = port;
    }

    /** Waits up to 100 ms for bytes, and gives the newest whole frame among them. */
    @Override
    public boolean read(float[] values, Clock clock) throws IOException {
        boolean found = false;
        int count = port.read(received);
        for (int i = 0; i < count; i++) {
            System.arraycopy(frame, 1, frame, 0, FRAME - 1);
            frame[FRAME - 1] = received[i];
            if (frame[0] == MARK && frame[1] == MARK && sum() == frame[FRAME - 1]) {
                float metres = word(2) / 100f;
                boolean echo = metres > 0 && metres <= LONGEST_METRES && word(4) >= WEAKEST && word(4) != 0xFFFF;
                values[0] = echo ? metres : LONGEST_METRES;
                values[1] = echo ? 1 : 0;
                found = true;
                Arrays.fill(frame, (byte) 0);
            }
        }
        return found;
    }

    private byte sum() {
        int sum = 0;
        for (int i = 0; i < FRAME - 1; i++) {
            sum += frame[i];
        }
        return (byte) sum;
    }

    private int word(int at) {
        return (frame[at] & 0xFF) | (frame[at + 1] & 0xFF) << 8;
    }

    @Override
    public void close() {
        port.close();
    }
}
