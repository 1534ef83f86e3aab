package dev.midge.workbench.board;

import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Sticks;
import dev.midge.host.sensor.driver.Gamepad;
import dev.midge.host.sensor.driver.RcReceiver;
import dev.midge.host.sensor.driver.StickInput;
import dev.midge.host.sensor.driver.StickReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which channel each stick is on, its ends and its rest, and the mode switch or buttons. It moves no motor. */
public final class StickCalibrator {
    private static final List<String> TOWARDS = List.of("to the right", "forward", "to full power", "to the right");
    private static final List<String> AWAY =
            List.of("to the left", "back", "to full reverse, or to rest if it has none", "to the left");
    private static final List<String> MODES = List.of("manual", "auto", "stop");

    /** Long enough to read what has piled up during the question. */
    private static final long LISTEN_NANOS = 400_000_000;

    private final StickInput input;
    private final Dialogue dialogue;
    private final boolean gamepad;
    private final float leastTravel;
    private final Clock clock;

    /** For an open device. */
    public StickCalibrator(StickInput input, Dialogue dialogue, Clock clock) {
        this.clock = clock;
        this.input = input;
        this.dialogue = dialogue;
        gamepad = input instanceof Gamepad;
        leastTravel = gamepad ? 8000 : 150;
    }

    /** Returns the device's keys. */
    public Map<String, Object> calibrate() throws IOException {
        Map<String, Object> keys = new LinkedHashMap<>();
        float[] rest = hold("\nLet the sticks rest, with the throttle where the motors are to be off"
                + (gamepad ? "" : " and the switch at manual"));
        List<Integer> channels = new ArrayList<>();
        for (int axis = 0; axis < Sticks.AXES.size(); axis++) {
            String stick = "Hold the " + Sticks.AXES.get(axis) + " stick ";
            float[] most = moved(stick + TOWARDS.get(axis), rest, channels);
            int channel = farthest(most, rest, channels);
            float least = hold(stick + AWAY.get(axis))[channel];
            boolean reverses = (rest[channel] - least) * Math.signum(most[channel] - rest[channel]) >= leastTravel;
            channels.add(channel);
            keys.put(
                    StickReader.ENDS.get(axis).key(),
                    Stream.of(reverses ? least : rest[channel], rest[channel], most[channel])
                            .map(Math::round)
                            .toList());
        }
        keys.put(StickReader.CHANNELS.key(), List.copyOf(channels));
        if (gamepad) {
            findButtons(keys);
        } else {
            findSwitch(rest, channels, keys);
        }
        return keys;
    }

    private void findButtons(Map<String, Object> keys) throws IOException {
        List<Integer> buttons = new ArrayList<>();
        while (buttons.size() < MODES.size()) {
            int button = pressed("Hold the button for " + MODES.get(buttons.size()), buttons);
            if (button < 0) {
                dialogue.say("No new button is held.");
            } else {
                buttons.add(button);
            }
        }
        keys.put(Gamepad.MODE_BUTTONS.key(), buttons);
        int deadMan = pressed("Hold the dead man's button, or none to leave that as it is", buttons);
        if (deadMan >= 0) {
            keys.put(Gamepad.DEAD_MAN.key(), deadMan);
        }
    }

    private int pressed(String request, List<Integer> taken) throws IOException {
        float[] now = hold(request);
        return IntStream.range(0, StickInput.BUTTONS)
                .filter(button -> now[StickInput.BUTTONS + button] != 0 && !taken.contains(button))
                .findFirst()
                .orElse(-1);
    }

    private void findSwitch(float[] manual, List<Integer> taken, Map<String, Object> keys) throws IOException {
        float[] auto = moved("Put the switch at auto", manual, taken);
        int channel = farthest(auto, manual, taken);
        float stop = hold("Put the switch at stop, or leave it if it has two positions")[channel];
        boolean third =
                Math.abs(stop - auto[channel]) >= leastTravel && Math.abs(stop - manual[channel]) >= leastTravel;
        keys.put(RcReceiver.SWITCH.key(), channel);
        keys.put(
                RcReceiver.POSITIONS.key(),
                Stream.of(manual[channel], auto[channel], stop)
                        .limit(third ? 3 : 2)
                        .map(Math::round)
                        .toList());
    }

    /** Asks until a channel that has no meaning yet has moved. */
    private float[] moved(String request, float[] rest, List<Integer> taken) throws IOException {
        while (true) {
            float[] now = hold(request);
            int channel = farthest(now, rest, taken);
            if (Math.abs(now[channel] - rest[channel]) >= leastTravel) {
                return now;
            }
            dialogue.say("No new channel has moved.");
        }
    }

    private static int farthest(float[] now, float[] rest, List<Integer> taken) {
        return IntStream.range(0, StickInput.BUTTONS)
                .boxed()
                .filter(channel -> !taken.contains(channel))
                .max(Comparator.comparingDouble(channel -> Math.abs(now[channel] - rest[channel])))
                .orElseThrow();
    }

    private float[] hold(String request) throws IOException {
        float[] channels = new float[StickInput.CHANNELS];
        while (true) {
            dialogue.ask(request + ", and press Enter.");
            boolean heard = false;
            for (long end = clock.nanos() + LISTEN_NANOS; clock.nanos() < end; ) {
                heard |= input.read(channels, clock) && clock.nanos() > end - LISTEN_NANOS / 2;
            }
            if (heard) {
                return channels;
            }
            dialogue.say("Nothing is heard. Is the transmitter on, and bound?");
        }
    }
}
