package dev.midge.actuators.motor;

import dev.midge.actuators.pwm.PwmChannel;
import dev.midge.actuators.pwm.SysfsPwm;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** A reversible electronic speed controller. */
final class Esc implements MotorType {
    private static final Param<Integer> PWM = Param.integer("pwm", 0, 15, "The PWM channel.");
    private static final Param<List<Long>> PULSE = Param.nanos(
                    "pulse", "100us", "3000us", "The pulses for -1, 0 and 1.")
            .list(3, 3)
            .orElse("[1000us, 1500us, 2000us]");
    private static final Param<Double> RATE =
            Param.number("rate", "40Hz", "490Hz", "Pulses a second.").orElse("50Hz");
    private static final Schema SCHEMA =
            new Schema("esc", "A reversible electronic speed controller.", PWM, PULSE, RATE);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public List<String> check(Settings settings) {
        List<Long> pulse = settings.get(PULSE);
        if (pulse.get(0) >= pulse.get(1) || pulse.get(1) >= pulse.get(2)) {
            throw settings.problem(PULSE, "must rise: full reverse, neutral, full forward");
        }
        if (pulse.get(2) >= periodNanos(settings)) {
            throw settings.problem(RATE, "leaves no gap between the longest pulses; lower it");
        }
        return List.of("PWM channel " + settings.get(PWM));
    }

    @Override
    public Motor open(Settings settings, Supplier<SysfsPwm> chip, float safe) {
        List<Long> pulse = settings.get(PULSE);
        Pulses pulses = new Pulses(pulse.get(0) / 1e3f, pulse.get(1) / 1e3f, pulse.get(2) / 1e3f);
        PwmChannel channel = chip.get().open(settings.get(PWM), periodNanos(settings), pulses.micros(safe));
        return new Motor() {
            @Override
            public void drive(float command) throws IOException {
                channel.setPulse(pulses.micros(command));
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }
        };
    }

    private static long periodNanos(Settings settings) {
        return Math.round(1e9 / settings.get(RATE));
    }

    private record Pulses(float least, float neutral, float most) {
        float micros(float command) {
            return neutral + command * (command < 0 ? neutral - least : most - neutral);
        }
    }
}
