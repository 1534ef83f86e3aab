package dev.midge.sim.vehicle;

import dev.midge.dft.config.Catalogue;
import java.util.List;

/** The simulated vehicles. */
public final class Bodies {
    /** All kinds. */
    public static final Catalogue<BodyType> CATALOGUE =
            new Catalogue<>("type", List.of(Blimp.TYPE, Rover.TYPE, Multicopter.TYPE, Arm.TYPE));

    private Bodies() {}
}
