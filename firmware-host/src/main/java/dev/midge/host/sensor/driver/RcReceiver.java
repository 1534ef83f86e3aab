package dev.midge.host.sensor.driver;

import dev.midge.actuators.bus.Serial;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Sticks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What radio receivers on a serial port share: their keys, and channels in microseconds. */
public abstract class RcReceiver implements StickInput {
    /** The keys that {@code calibrate} finds. */
    public static final Param<Integer> SWITCH =
            Param.integer("switch", 0, 16, "The channel of the mode switch, or 0 for none.");

    public static final Param<List<Integer>> POSITIONS = Param.integer(
                    "positions", 500, 2500, "Its readings at manual, auto and, if it has a third position, stop.")
            .list(2, 3)
            .orElse("[1000, 1500, 2000]");

    private static final Param<Integer> DEAD_MAN = Param.integer(
                    "dead-man", 1, 16, "A channel that must be above 1700 for the motors to turn.")
            .optional();
    private static final Param<Integer> LOST_BELOW = Param.integer(
                    "lost-below", 0, 1200, "A throttle below this is the receiver's failsafe, and counts as silence.")
            .orElse("950");
    private static final String CENTRED = "[1000, 1500, 2000]";
    private static final int HELD_MICROS = 1700;

    private final Serial port;
    private final int throttle;
    private final int lostBelow;
    private final byte[] received = new byte[256];

    /** Opens a receiver. */
    @FunctionalInterface
    interface Opener {
        RcReceiver open(Settings keys) throws IOException;
    }

    RcReceiver(Settings keys, boolean evenParity) throws IOException {
        port = new Serial(Path.of(keys.get(DeviceType.PORT)), keys.get(DeviceType.BAUD), evenParity);
        throttle = keys.get(StickReader.CHANNELS).get(Sticks.THROTTLE);
        lostBelow = keys.get(LOST_BELOW);
    }

    static DeviceType type(String name, String help, String baud, String modeChannel, Opener opener) {
        Schema own = new Schema(
                name,
                help,
                DeviceType.PORT,
                DeviceType.BAUD.orElse(baud),
                SWITCH.orElse(modeChannel),
                POSITIONS,
                DEAD_MAN,
                LOST_BELOW,
                DeviceType.LATENCY.orElse("10ms"));
        return new DeviceType(
                StickReader.keys(own, "[1, 2, 3, 4]", CENTRED, CENTRED, "[1000, 1000, 2000]", CENTRED),
                List.of(Sticks.TYPE),
                RcReceiver::check,
                (keys, sensor, buses) -> new StickReader(opener.open(keys), keys, switches(keys)));
    }

    private static List<String> check(Settings keys) {
        if (keys.get(StickReader.CHANNELS).stream().anyMatch(channel -> channel < 1 || channel > 16)) {
            throw keys.problem(StickReader.CHANNELS, "must be from 1 to 16");
        }
        return StickReader.check(keys, "port " + keys.get(DeviceType.PORT));
    }

    private static StickReader.Switches switches(Settings keys) {
        int channel = keys.get(SWITCH);
        int deadMan = keys.find(DEAD_MAN).orElse(0);
        int[] positions =
                keys.get(POSITIONS).stream().mapToInt(Integer::intValue).toArray();
        return (channels, sticks) -> {
            int nearest = 0;
            for (int i = 1; i < positions.length; i++) {
                nearest = Math.abs(channels[channel] - positions[i]) < Math.abs(channels[channel] - positions[nearest])
                        ? i
                        : nearest;
            }
            sticks[Sticks.SWITCH] = channel == 0 ? 0 : Sticks.Position.MANUAL.ordinal() + nearest;
            sticks[Sticks.RELEASED] = deadMan > 0 && channels[deadMan] <= HELD_MICROS ? 1 : 0;
        };
    }

    /** Takes the next byte, which may be the {@code last} that has come. Returns true where it completes a good frame of channels. */
    abstract boolean take(byte next, boolean last, float[] channels);

    @Override
    public final boolean read(float[] channels, Clock clock) throws IOException {
        boolean found = false;
        int count = port.read(received);
        for (int i = 0; i < count; i++) {
            found |= take(received[i], i == count - 1, channels);
        }
        return found && channels[throttle] >= lostBelow;
    }

    /** Moves a window on by one byte. */
    static void shift(byte[] window, byte next) {
        System.arraycopy(window, 1, window, 0, window.length - 1);
        window[window.length - 1] = next;
    }

    /** The 16 channels of 11 bits, low bit first, that CRSF and SBUS share. */
    static void unpack(byte[] frame, int start, float[] channels) {
        for (int channel = 0; channel < 16; channel++) {
            int at = start + 11 * channel / 8;
            int bits = (frame[at] & 0xFF) | (frame[at + 1] & 0xFF) << 8 | (frame[at + 2] & 0xFF) << 16;
            channels[1 + channel] = ((bits >> 11 * channel % 8 & 0x7FF) - 992) * 5 / 8f + 1500;
        }
    }

    @Override
    public final void close() {
        port.close();
    }
}
