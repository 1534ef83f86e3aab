package dev.midge.workbench.calibrate;

import dev.midge.actuators.motor.MotorType;
import dev.midge.actuators.motor.PulseDevice;
import dev.midge.actuators.motor.Shaping;
import dev.midge.dft.config.Catalogue;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.hardware.Rig;
import dev.midge.host.onboard.OutsideGuard;
import dev.midge.host.safety.Output;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** Leads a person through one motor after another. A motor moves only in short bursts, never while an answer is awaited. */
public final class Calibrator {
    private static final long BURST_NANOS = 1_000_000_000;
    private static final long BEAT_NANOS = 20_000_000;
    private static final int SHORTEST_MICROS = 500;
    private static final int LONGEST_MICROS = 2500;

    /** The share of full command with which a direction is shown. */
    private static final float GENTLY = 0.3f;

    private final Rig rig;
    private final Outputs safe;
    private final List<Output> outputs;
    private final Dialogue dialogue;

    /** The raw value that one motor is to have until a time. */
    private record Burst(int motor, float value, long untilNanos) {}

    private volatile Burst burst = new Burst(0, 0, System.nanoTime());

    /** Starts the thread that drives the motors and beats for the guard, and waits for the ESCs to arm. */
    public Calibrator(Vehicle vehicle, List<Output> outputs, Rig rig, OutsideGuard guard, Dialogue dialogue) {
        this.rig = rig;
        this.dialogue = dialogue;
        safe = new Outputs(vehicle);
        this.outputs = outputs;
        Thread driver = new Thread(
                () -> {
                    while (guard.beat() && drive()) {
                        LockSupport.parkNanos(BEAT_NANOS);
                    }
                    rig.act(safe);
                },
                "midge-calibrate");
        driver.setDaemon(true);
        driver.start();
        rig.energise(true);
        while (rig.armingLeftNanos() > 0) {
            LockSupport.parkNanos(BEAT_NANOS);
        }
    }

    private boolean drive() {
        Burst now = burst;
        try {
            for (int i = 0; i < outputs.size(); i++) {
                if (i == now.motor && System.nanoTime() - now.untilNanos < 0) {
                    rig.motor(i).driveRaw(now.value);
                } else {
                    rig.motor(i).drive(outputs.get(i).safe());
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns the keys that were found for the output at an index. */
    public Map<String, Object> calibrate(int motor, Catalogue.Choice<MotorType> device) throws IOException {
        dialogue.say(
                "\n" + outputs.get(motor).name() + " (" + device.kind().schema().name()
                        + "): type a number to try it for a second, or just Enter to keep the one shown.");
        Map<String, Object> keys = new LinkedHashMap<>();
        if (device.kind() instanceof PulseDevice type) {
            List<Integer> pulses = pulses(
                    motor,
                    type.pulseMicros(device.settings()).stream()
                            .map(Math::round)
                            .toList());
            keys.put("pulse", pulses.stream().map(micros -> micros + "us").toList());
            if (pulses.size() == 3) {
                keys.put(
                        Shaping.REVERSE.key(),
                        reversed(motor, pulses.get(1) + GENTLY * (pulses.get(2) - pulses.get(1))));
            }
        } else {
            int start = (int) Math.round(100 * device.settings().get(Shaping.DEAD_BAND));
            int percent = number(motor, "The most power at which it does not yet turn, in %", start, 0, 90, 0.01f);
            keys.put(Shaping.DEAD_BAND.key(), percent + "%");
            keys.put(Shaping.REVERSE.key(), reversed(motor, (percent + GENTLY * (100 - percent)) / 100));
        }
        return keys;
    }

    private List<Integer> pulses(int motor, List<Integer> old) throws IOException {
        int rest = number(
                motor,
                "The pulse at which it rests, in us",
                old.get(old.size() - 2),
                SHORTEST_MICROS + 1,
                LONGEST_MICROS - 1,
                1);
        int most = number(
                motor,
                "The longest pulse that it should get, in us",
                old.get(old.size() - 1),
                rest + 1,
                LONGEST_MICROS,
                1);
        return old.size() == 2
                ? List.of(rest, most)
                : List.of(
                        number(
                                motor,
                                "The shortest pulse that it should get, in us",
                                old.get(0),
                                SHORTEST_MICROS,
                                rest - 1,
                                1),
                        rest,
                        most);
    }

    private int number(int motor, String question, int start, int least, int most, float rawPerUnit)
            throws IOException {
        int kept = Math.max(least, Math.min(most, start));
        for (String answer = dialogue.ask(question + " [" + kept + "]:");
                !answer.isEmpty();
                answer = dialogue.ask(question + " [" + kept + "]:")) {
            int tried = answer.matches("\\d{1,4} ?(us|%)?") ? Integer.parseInt(answer.replaceAll("\\D", "")) : -1;
            if (tried < least || tried > most) {
                dialogue.say("That must be a whole number from " + least + " to " + most + ".");
            } else {
                kept = tried;
                move(motor, tried * rawPerUnit);
            }
        }
        return kept;
    }

    private boolean reversed(int motor, float raw) throws IOException {
        dialogue.ask("Press Enter, and watch which way it goes.");
        String answer;
        do {
            move(motor, raw);
            answer = dialogue.ask("Was that forward (or up, or to the right)? y, n, or anything else to see it again:")
                    .toLowerCase(Locale.ROOT);
        } while (!answer.matches("y|yes|n|no"));
        return answer.startsWith("n");
    }

    private void move(int motor, float raw) {
        burst = new Burst(motor, raw, System.nanoTime() + BURST_NANOS);
        while (System.nanoTime() - burst.untilNanos < 3 * BEAT_NANOS) {
            LockSupport.parkNanos(BEAT_NANOS);
        }
    }
}
