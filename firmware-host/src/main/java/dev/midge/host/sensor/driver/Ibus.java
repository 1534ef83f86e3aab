package dev.midge.host.sensor.driver;

import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.DeviceType;
import java.io.IOException;

/** A FlySky receiver. A frame is 0x20, 0x40, 14 channels of 16 bits, and 0xFFFF less the sum of those bytes. */
final class Ibus extends RcReceiver {
    static final DeviceType TYPE = type(
            "ibus",
            "`sticks` from a FlySky receiver. Many repeat their last frame on a loss, so set a failsafe throttle below `lost-below`.",
            "115200",
            "5",
            Ibus::new);

    private final byte[] frame = new byte[32];

    private Ibus(Settings keys) throws IOException {
        super(keys, false);
    }

    @Override
    boolean take(byte next, boolean last, float[] channels) {
        shift(frame, next);
        if (frame[0] != 0x20 || frame[1] != 0x40) {
            return false;
        }
        int sum = word(30);
        for (int i = 0; i < 30; i++) {
            sum += frame[i] & 0xFF;
        }
        for (int channel = 1; sum == 0xFFFF && channel <= 14; channel++) {
            // The upper four bits hold further channels.
            channels[channel] = word(2 * channel) & 0x0FFF;
        }
        return sum == 0xFFFF;
    }

    private int word(int at) {
        return (frame[at] & 0xFF) | (frame[at + 1] & 0xFF) << 8;
    }
}
