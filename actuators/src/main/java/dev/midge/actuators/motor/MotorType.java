package dev.midge.actuators.motor;

import dev.midge.actuators.pwm.SysfsPwm;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Settings;
import java.util.List;
import java.util.function.Supplier;

/** A kind of output device that a config can name with {@code device}. */
public interface MotorType extends Catalogue.Entry {

    /** Checks what its keys cannot show one by one, and names the pins and channels that it takes. */
    List<String> check(Settings settings);

    /** Opens the device, already at its safe command. */
    Motor open(Settings settings, Supplier<SysfsPwm> chip, float safe);
}
