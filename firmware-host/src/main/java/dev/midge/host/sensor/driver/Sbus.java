package dev.midge.host.sensor.driver;

import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.DeviceType;
import java.io.IOException;

/**
 * An SBUS receiver. A frame is 0x0F, 22 bytes, flags and an end byte. It has no checksum, and channels can look like a
 * frame's ends; so a frame counts only if it comes 25 bytes after another, and the first of a run must end in a pause.
 */
final class Sbus extends RcReceiver {
    static final DeviceType TYPE = type(
            "sbus",
            "`sticks` from an SBUS receiver, behind an inverter, on a UART that has parity.",
            "100000",
            "5",
            Sbus::new);

    private static final int FRAME_LOST = 0x04, FAILSAFE = 0x08;

    private final byte[] frame = new byte[25];

    /** The bytes since the last frame's end, or more than a frame's where none is known. */
    private int since = frame.length;

    private Sbus(Settings keys) throws IOException {
        super(keys, true);
    }

    @Override
    boolean take(byte next, boolean last, float[] channels) {
        shift(frame, next);
        since = Math.min(frame.length + 1, since + 1);
        int flags = frame[frame.length - 2];
        // SBUS2 ends its frames with 0x04, 0x14, 0x24 or 0x34.
        if (frame[0] != 0x0F || (flags & 0xF0) != 0 || (next != 0 && (next & 0xCF) != 0x04) || since < frame.length) {
            return false;
        }
        boolean inRun = since == frame.length;
        since = inRun || last ? 0 : since;
        if (inRun && (flags & (FRAME_LOST | FAILSAFE)) == 0) {
            unpack(frame, 1, channels);
            return true;
        }
        return false;
    }
}
