package dev.midge.actuators.motor;

import dev.midge.dft.config.Catalogue;
import java.util.List;

/** The output devices. */
public final class Motors {
    /** All kinds. */
    public static final Catalogue<MotorType> CATALOGUE = new Catalogue<>("device", List.of(new Esc()));

    private Motors() {}
}
