package dev.midge.actuators.motor;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.pwm.Pca9685;
import dev.midge.actuators.pwm.PwmChannel;
import dev.midge.actuators.pwm.PwmChips;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import java.io.IOException;

/** The keys that say where a device's pulses come from. */
public final class PwmKeys {
    /** What makes the pulses. */
    enum Chip {
        PI,
        PCA9685
    }

    static final Param<Integer> CHANNEL = Param.integer("pwm", 0, Pca9685.CHANNELS - 1, "The PWM channel.");
    static final Param<Chip> CHIP = Param.choice("chip", Chip.class, "The Pi's own PWM, or the board's PCA9685.")
            .orElse("pi");

    private final Param<Double> rate;

    PwmKeys(String mostRate, String defaultRate) {
        rate = Param.number("rate", "40Hz", mostRate, "Pulses a second from the Pi; a PCA9685 has one rate for all.")
                .orElse(defaultRate);
    }

    /** Checks that a device's channel is there and may be used, without touching it. */
    public static void probe(Settings settings, PwmChips board) throws IOException {
        if (settings.get(CHIP) == Chip.PI) {
            board.pwm().probe(settings.get(CHANNEL));
        } else {
            board.probePca9685();
        }
    }

    Param<Double> rate() {
        return rate;
    }

    String resource(Settings settings) {
        return (settings.get(CHIP) == Chip.PI ? "PWM channel " : "PCA9685 channel ") + settings.get(CHANNEL);
    }

    double hertz(Settings settings, BoardSettings board) {
        return settings.get(CHIP) == Chip.PI
                ? settings.get(rate)
                : board.pca9685Hertz()
                        .orElseThrow(() ->
                                settings.problem(CHIP, "is a chip that the board lacks; add board: {pca9685: {}}"));
    }

    PwmChannel open(Settings settings, PwmChips board, float safeMicros) {
        return settings.get(CHIP) == Chip.PI
                ? board.pwm()
                        .open(settings.get(CHANNEL), Math.round(1e9 / settings.get(rate)), safeMicros, board.plan())
                : board.pca9685().open(settings.get(CHANNEL), safeMicros);
    }
}
