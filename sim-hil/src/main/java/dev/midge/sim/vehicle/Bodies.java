package dev.midge.sim.vehicle;

import dev.midge.dft.config.Catalogue;
import java.util.List;

/** The simulated vehicles. */
public final class Bodies {
    /** All kinds. */
    public static final Catalogue<BodyType> CATALOGUE = new Catalogue<>(
            "type",
            List.of(Blimp.TYPE, Rover.TYPE, Aircraft.TYPE, Multicopter.TYPE, Arm.TYPE, Martian.TYPE, FlightPlan.TYPE));

    private Bodies() {}

    /** Whether it is flown by an autopilot, and not through motors of the vehicle's own. */
    public static boolean hasAutopilot(BodyType type) {
        return type.equals(Multicopter.TYPE);
    }
}
