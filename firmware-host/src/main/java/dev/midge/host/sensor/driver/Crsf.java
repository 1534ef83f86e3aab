package dev.midge.host.sensor.driver;

import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.DeviceType;
import java.io.IOException;

/** A Crossfire or ExpressLRS receiver. A frame of channels is 0xC8, its length, 0x16, 22 bytes and a CRC; on a loss they cease. */
final class Crsf extends RcReceiver {
    /** ExpressLRS keeps channel 5 for a switch of two positions. */
    static final DeviceType TYPE =
            type("crsf", "`sticks` from a Crossfire or ExpressLRS receiver.", "420000", "6", Crsf::new);

    private static final int POLYNOMIAL = 0xD5;

    private final byte[] frame = new byte[26];

    private Crsf(Settings keys) throws IOException {
        super(keys, false);
    }

    @Override
    boolean take(byte next, boolean last, float[] channels) {
        shift(frame, next);
        if (frame[0] != (byte) 0xC8 || frame[1] != frame.length - 2 || frame[2] != 0x16) {
            return false;
        }
        int crc = 0;
        for (int i = 2; i < frame.length; i++) {
            crc ^= frame[i] & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1 ^ (crc >= 0x80 ? POLYNOMIAL : 0)) & 0xFF;
            }
        }
        if (crc == 0) {
            unpack(frame, 3, channels);
        }
        return crc == 0;
    }
}
