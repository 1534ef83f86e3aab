package dev.midge.host.sensor.driver;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Sticks;
import dev.midge.host.sensor.Threads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * A Linux joystick device, whose 8-byte events are a time, a value, a type and a number. A gamepad that nobody touches
 * says nothing, so a thread waits for events, and the state counts as fresh until a read fails.
 */
public final class Gamepad implements StickInput {
    /** The keys that {@code calibrate} finds. */
    public static final Param<List<Integer>> MODE_BUTTONS = Param.integer(
                    "buttons",
                    0,
                    BUTTONS - 1,
                    "The buttons that choose manual, auto and stop. The last one pressed is the switch's position.")
            .list(3, 3)
            .orElse("[0, 3, 1]");

    public static final Param<Integer> DEAD_MAN = Param.integer(
                    "dead-man", 0, BUTTONS - 1, "A button that must be held for the motors to turn.")
            .optional();

    private static final Param<String> PATH = Param.text("path", "Its device.").orElse("/dev/input/js0");
    private static final String RIGHT = "[-32767, 0, 32767]", UP = "[32767, 0, -32767]";

    static final DeviceType TYPE = new DeviceType(
            StickReader.keys(
                    new Schema(
                            "gamepad",
                            "`sticks` from a gamepad. The defaults suit an Xbox pad: A, Y and B choose the mode.",
                            PATH,
                            MODE_BUTTONS,
                            DEAD_MAN,
                            DeviceType.LATENCY.orElse("10ms")),
                    "[3, 4, 1, 0]",
                    RIGHT,
                    UP,
                    UP,
                    RIGHT),
            List.of(Sticks.TYPE),
            keys -> StickReader.check(keys, keys.get(PATH)),
            (keys, sensor, buses) -> {
                Gamepad pad = new Gamepad(Path.of(keys.get(PATH)), keys.get(MODE_BUTTONS));
                int deadMan = keys.find(DEAD_MAN).orElse(-1);
                return new StickReader(pad, keys, (channels, sticks) -> {
                    sticks[Sticks.SWITCH] = pad.position;
                    sticks[Sticks.RELEASED] = deadMan >= 0 && channels[BUTTONS + deadMan] == 0 ? 1 : 0;
                });
            });

    private static final int EVENT = 8, BUTTON = 1, AXIS = 2, FIRST_STATE = 0x80;
    private static final long PERIOD_NANOS = 10_000_000;

    private final AtomicIntegerArray state = new AtomicIntegerArray(CHANNELS);
    private final Thread listener;
    private volatile int position;
    private volatile boolean heard;
    private volatile @Nullable IOException failure;

    private Gamepad(Path path, List<Integer> modeButtons) throws IOException {
        if (!Files.isReadable(path)) {
            throw new IOException(
                    Files.exists(path)
                            ? "no permission for " + path + "; join the group input"
                            : "there is no " + path + "; plug the gamepad in, or pair it");
        }
        listener = Threads.start(
                "midge-gamepad",
                () -> listen(
                        path, modeButtons.stream().mapToInt(Integer::intValue).toArray()));
    }

    private void listen(Path path, int[] modeButtons) {
        ByteBuffer events = ByteBuffer.allocateDirect(2 * CHANNELS * EVENT).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel device = FileChannel.open(path)) {
            while (device.read(events) >= 0) {
                for (events.flip(); events.remaining() >= EVENT; events.position(events.position() + EVENT)) {
                    int at = events.position();
                    take(
                            events.get(at + 6) & ~FIRST_STATE & 0xFF,
                            events.get(at + 7) & 0xFF,
                            events.getShort(at + 4),
                            modeButtons);
                }
                events.compact();
                heard = true;
            }
            failure = new IOException(path + " has gone");
        } catch (IOException e) {
            failure = e;
        }
    }

    private void take(int type, int number, int value, int[] modeButtons) {
        if ((type == AXIS || type == BUTTON) && number < BUTTONS) {
            state.set(number + (type == BUTTON ? BUTTONS : 0), value);
        }
        for (int i = 0; type == BUTTON && value != 0 && i < modeButtons.length; i++) {
            position = number == modeButtons[i] ? Sticks.Position.MANUAL.ordinal() + i : position;
        }
    }

    @Override
    public boolean read(float[] channels, Clock clock) throws IOException {
        // The kernel first tells of every axis and button, and that has a period to arrive whole.
        boolean whole = heard;
        clock.sleepUntil(clock.nanos() + PERIOD_NANOS);
        IOException failed = failure;
        if (failed != null) {
            throw failed;
        }
        for (int i = 0; i < channels.length; i++) {
            channels[i] = state.get(i);
        }
        return whole;
    }

    /** Interrupting the thread closes the device that it waits on. */
    @Override
    public void close() {
        listener.interrupt();
    }
}
