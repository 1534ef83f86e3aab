package dev.midge.actuators.motor;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.pwm.PwmChips;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Settings;
import java.util.List;

/** A kind of output device that a config can name with {@code device}. */
public interface MotorType extends Catalogue.Entry {
    /** Checks the keys against each other and against the output's range, and names the pins and channels taken. */
    List<String> check(Settings settings, BoardSettings board, float least, float safe);

    /** Opens the device, already at its safe command. */
    Motor open(Settings settings, PwmChips board, float safe);

    /** How long it must be given its safe command before it obeys. */
    long armingNanos(Settings settings);
}
