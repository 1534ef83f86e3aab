package dev.midge.actuators.motor;

import dev.midge.dft.config.Catalogue;
import java.util.List;

/** The output devices. */
public final class Motors {
    /** All kinds. */
    public static final Catalogue<MotorType> CATALOGUE = new Catalogue<>(
            "device", List.of(PulseDevice.REVERSIBLE_ESC, PulseDevice.ONE_WAY_ESC, PulseDevice.SERVO, new HBridge()));

    private Motors() {}
}
