package dev.midge.actuators.motor;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.pwm.PwmChannel;
import dev.midge.actuators.pwm.PwmChips;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** A device that takes its command from the width of a pulse: an ESC or a servo. */
public final class PulseDevice implements MotorType {
    private static final PwmKeys PWM = new PwmKeys("490Hz", "50Hz");
    private static final Param<Long> ARMING = Param.nanos(
                    "arming", "0", "30s", "How long it needs its rest pulse before it obeys; midge arms no sooner.")
            .orElse("2s");
    private static final Param<List<Long>> THREE = Param.nanos(
                    "pulse", "100us", "3000us", "The pulses for -1, 0 and 1.")
            .list(3, 3)
            .orElse("[1000us, 1500us, 2000us]");
    private static final Param<List<Long>> TWO = Param.nanos("pulse", "100us", "3000us", "The pulses for 0 and 1.")
            .list(2, 2)
            .orElse("[1000us, 2000us]");

    static final PulseDevice REVERSIBLE_ESC =
            new PulseDevice("esc", "A reversible electronic speed controller.", THREE, ARMING);
    static final PulseDevice ONE_WAY_ESC =
            new PulseDevice("one-way-esc", "A speed controller for commands from 0 to 1.", TWO, ARMING);
    static final PulseDevice SERVO = new PulseDevice("servo", "A servo.", THREE);

    private final Schema schema;
    private final Param<List<Long>> pulse;
    private final boolean servo;

    private PulseDevice(String name, String help, Param<List<Long>> pulse, Param<?>... more) {
        this.pulse = pulse;
        servo = more.length == 0;
        schema = new Schema(
                        name,
                        help,
                        PwmKeys.CHANNEL,
                        PwmKeys.CHIP,
                        PWM.rate(),
                        pulse,
                        Shaping.REVERSE,
                        Shaping.TRIM,
                        Shaping.DEAD_BAND)
                .extend(name, help, more);
    }

    /** Whether its pulse is a position, and not a speed. */
    public boolean isServo() {
        return servo;
    }

    /** A device's pulses in microseconds, from the least to the most. */
    public List<Float> pulseMicros(Settings settings) {
        return settings.get(pulse).stream().map(nanos -> nanos / 1e3f).toList();
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public List<String> check(Settings settings, BoardSettings board, float least, float safe) {
        List<Float> micros = pulseMicros(settings);
        if (IntStream.range(1, micros.size()).anyMatch(i -> micros.get(i - 1) >= micros.get(i))) {
            throw settings.problem(pulse, "must rise from each pulse to the next; to swap the directions, set reverse");
        }
        if (micros.get(micros.size() - 1) >= 0.99e6 / PWM.hertz(settings, board)) {
            throw settings.problem(pulse, "leaves no gap between the longest pulses; lower the rate");
        }
        if (micros.size() == 2 && (least < 0 || settings.get(Shaping.REVERSE))) {
            throw settings.problem(
                    "turns one way only; give its output the range [0, 1], and reverse it by swapping two motor wires");
        }
        if (!servo && safe != 0) {
            throw settings.problem("would turn while disarmed; give its output safe: 0");
        }
        return List.of(PWM.resource(settings));
    }

    @Override
    public long armingNanos(Settings settings) {
        return settings.find(ARMING).orElse(0L);
    }

    @Override
    public Motor open(Settings settings, PwmChips board, float safe) {
        List<Float> micros = pulseMicros(settings);
        Curve curve = new Curve(
                new Shaping(settings, servo),
                micros.get(0),
                micros.get(micros.size() - 2),
                micros.get(micros.size() - 1));
        return new Open(curve, PWM.open(settings, board, curve.micros(safe)));
    }

    private record Curve(Shaping shaping, float least, float rest, float most) {
        float micros(float command) {
            float shaped = shaping.apply(command);
            return rest + shaped * (shaped < 0 ? rest - least : most - rest);
        }
    }

    private record Open(Curve curve, PwmChannel channel) implements Motor {
        @Override
        public void drive(float command) throws IOException {
            channel.setPulse(curve.micros(command));
        }

        @Override
        public void driveRaw(float micros) throws IOException {
            channel.setPulse(micros);
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
