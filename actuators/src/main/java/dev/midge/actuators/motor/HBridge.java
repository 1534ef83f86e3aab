package dev.midge.actuators.motor;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.board.Gpio;
import dev.midge.actuators.board.SysfsFile;
import dev.midge.actuators.pwm.PwmChannel;
import dev.midge.actuators.pwm.PwmChips;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A brushed motor on an H-bridge: PWM on its enable input, and one or two direction pins. */
final class HBridge implements MotorType {
    private static final PwmKeys PWM = new PwmKeys("40kHz", "1kHz");
    private static final Param<List<Integer>> PINS = Gpio.param(
                    "pins", "The GPIO that is high going forward, then any that is high going back.")
            .list(1, 2);
    private static final Schema SCHEMA = new Schema(
            "h-bridge",
            "A brushed motor on a driver such as the TB6612 or L298, which is off whenever its PWM input is low.",
            PwmKeys.CHANNEL,
            PwmKeys.CHIP,
            PWM.rate(),
            PINS,
            Shaping.REVERSE,
            Shaping.TRIM,
            Shaping.DEAD_BAND);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public List<String> check(Settings settings, BoardSettings board, float least, float safe) {
        PWM.hertz(settings, board);
        if (safe != 0) {
            throw settings.problem("would turn while disarmed; give its output safe: 0");
        }
        return Stream.concat(
                        Stream.of(PWM.resource(settings)),
                        settings.get(PINS).stream().map(BoardSettings::pin))
                .toList();
    }

    @Override
    public long armingNanos(Settings settings) {
        return 0;
    }

    @Override
    public Motor open(Settings settings, PwmChips board, float safe) {
        PwmChannel channel = PWM.open(settings, board, 0);
        Gpio gpio = board.buses().gpio();
        settings.get(PINS).forEach(pin -> board.plan().write(gpio.valueFile(pin), 0));
        return new Open(
                new Shaping(settings, false),
                channel,
                settings.get(PINS).stream().map(pin -> gpio.output(pin, false)).toArray(SysfsFile[]::new));
    }

    private static final class Open implements Motor {
        private final Shaping shaping;
        private final PwmChannel channel;
        private final SysfsFile[] pins;
        private float direction;

        Open(Shaping shaping, PwmChannel channel, SysfsFile[] pins) {
            this.shaping = shaping;
            this.channel = channel;
            this.pins = pins;
        }

        @Override
        public void drive(float command) throws IOException {
            driveRaw(shaping.apply(command));
        }

        /** The pins change only after a whole tick at no power, so that the old duty never meets the new direction. */
        @Override
        public void driveRaw(float duty) throws IOException {
            boolean braking = direction != 0 && Math.signum(duty) != direction;
            if (braking) {
                channel.setPulse(0);
                direction = 0;
                return;
            }
            direction = Math.signum(duty);
            // They are written every tick, since the outside guard may have cleared them.
            for (int i = 0; i < pins.length; i++) {
                pins[i].write((i == 0 ? duty > 0 : duty < 0) ? 1 : 0);
            }
            channel.setPulse(Math.abs(duty) * channel.periodMicros());
        }

        @Override
        public void close() throws IOException {
            try (channel) {
                for (SysfsFile pin : pins) {
                    pin.write(0);
                    pin.close();
                }
            }
        }
    }
}
