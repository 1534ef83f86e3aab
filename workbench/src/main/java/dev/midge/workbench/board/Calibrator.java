package dev.midge.workbench.board;

import dev.midge.actuators.motor.MotorType;
import dev.midge.actuators.motor.PulseDevice;
import dev.midge.actuators.motor.Shaping;
import dev.midge.dft.config.Catalogue;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.runtime.OpenDevices;
import dev.midge.host.runtime.OutsideGuard;
import dev.midge.host.safety.Output;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Leads a person through one motor after another. A motor moves only in short bursts, never while an answer is awaited. */
public final class Calibrator {
    private static final long BURST_NANOS = 1_000_000_000;
    private static final long BEAT_NANOS = 20_000_000;
    private static final int SHORTEST_MICROS = 500;
    private static final int LONGEST_MICROS = 2500;

    /** The share of full command with which a direction is shown. */
    private static final float GENTLY = 0.3f;

    private static final Span ANY = new Span(SHORTEST_MICROS, LONGEST_MICROS);
    private static final Span USUAL_NEUTRAL = new Span(1400, 1600);
    private static final Span USUAL_OFF = new Span(800, 1200);
    private static final Span USUAL_LONGEST = new Span(1600, 2200);
    private static final Span USUAL_SHORTEST = new Span(800, 1400);
    private static final Span USUAL_DEAD_BAND = new Span(0, 50);

    private final OpenDevices devices;
    private final OutsideGuard guard;
    private final CompletableFuture<Void> driven = new CompletableFuture<>();
    private final Outputs safe;
    private final List<Output> outputs;
    private final Dialogue dialogue;

    private record Span(int least, int most) {
        boolean holds(int value) {
            return value >= least && value <= most;
        }
    }

    /** A number to find. One outside {@code usual} is kept only after a warning of its {@code risk}. */
    private record Question(String text, Span allowed, Span usual, String risk, float rawPerUnit) {}

    /** The raw value that one motor is to have until a time. */
    private record Burst(int motor, float value, long untilNanos) {}

    private volatile Burst burst = new Burst(0, 0, System.nanoTime());

    /** Starts the thread that drives the motors and beats for the guard, and waits for the ESCs to arm. */
    public Calibrator(
            Vehicle vehicle, List<Output> outputs, OpenDevices devices, OutsideGuard guard, Dialogue dialogue) {
        this.devices = devices;
        this.guard = guard;
        this.dialogue = dialogue;
        safe = new Outputs(vehicle);
        this.outputs = outputs;
        Thread driver = new Thread(
                () -> {
                    try {
                        while (!dialogue.ended() && guard.beat() && drive()) {
                            LockSupport.parkNanos(BEAT_NANOS);
                        }
                        dialogue.end("an output cannot be written, or the guard process has ended");
                        devices.act(safe);
                    } finally {
                        driven.complete(null);
                    }
                },
                "midge-calibrate");
        driver.setDaemon(true);
        driver.start();
        devices.energise(true);
        while (devices.armingLeftNanos() > 0 && !dialogue.ended()) {
            LockSupport.parkNanos(BEAT_NANOS);
        }
    }

    private boolean drive() {
        Burst now = burst;
        devices.board().supervise();
        try {
            for (int i = 0; i < outputs.size(); i++) {
                if (i == now.motor && System.nanoTime() - now.untilNanos < 0) {
                    devices.motor(i).driveRaw(now.value);
                } else {
                    devices.motor(i).drive(outputs.get(i).safe());
                }
            }
            return devices.outputsWork();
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
                    type.isServo(),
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
            int percent = number(
                    motor,
                    start,
                    new Question(
                            "The most power at which it does not yet turn, in %",
                            new Span(0, 90),
                            USUAL_DEAD_BAND,
                            "The smallest command would give it that much power.",
                            0.01f));
            keys.put(Shaping.DEAD_BAND.key(), percent + "%");
            keys.put(Shaping.REVERSE.key(), reversed(motor, (percent + GENTLY * (100 - percent)) / 100));
        }
        return keys;
    }

    private List<Integer> pulses(int motor, boolean servo, List<Integer> old) throws IOException {
        Span usualRest = old.size() == 2 ? USUAL_OFF : USUAL_NEUTRAL;
        String range = "Its ESC may ignore that pulse, or reach full power at a small command.";
        int rest = number(
                motor,
                old.get(old.size() - 2),
                new Question(
                        "The pulse at which it rests, in us",
                        new Span(SHORTEST_MICROS + 1, LONGEST_MICROS - 1),
                        servo ? ANY : usualRest,
                        "If the motor turns at that pulse, it will turn while disarmed and after every stop.",
                        1));
        int most = number(
                motor,
                old.get(old.size() - 1),
                new Question(
                        "The longest pulse that it should get, in us",
                        new Span(rest + 1, LONGEST_MICROS),
                        servo ? ANY : USUAL_LONGEST,
                        range,
                        1));
        if (old.size() == 2) {
            return List.of(rest, most);
        }
        int least = number(
                motor,
                old.get(0),
                new Question(
                        "The shortest pulse that it should get, in us",
                        new Span(SHORTEST_MICROS, rest - 1),
                        servo ? ANY : USUAL_SHORTEST,
                        range,
                        1));
        return List.of(least, rest, most);
    }

    private int number(int motor, int start, Question question) throws IOException {
        Span usual = question.usual;
        while (true) {
            int kept = tryOut(
                    motor, question.text, start, question.allowed.least, question.allowed.most, question.rawPerUnit);
            if (usual.holds(kept)
                    || dialogue.confirm(kept + " is outside the usual " + usual.least + " to " + usual.most + ". "
                            + question.risk + " Keep it all the same?")) {
                return kept;
            }
        }
    }

    private int tryOut(int motor, String question, int start, int least, int most, float rawPerUnit)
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
        while (System.nanoTime() - burst.untilNanos < 3 * BEAT_NANOS && !dialogue.ended()) {
            LockSupport.parkNanos(BEAT_NANOS);
        }
    }

    /** Ends the work, and says whether the motors were left safe. If not, the guard has the last word. */
    public boolean finish() {
        dialogue.end("finished");
        driven.join();
        if (devices.outputsWork()) {
            guard.dismiss();
        }
        return devices.outputsWork();
    }
}
