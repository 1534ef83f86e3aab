package dev.midge.sim;

import dev.midge.dft.config.Catalogue;
import dev.midge.sim.studies.Martian;
import dev.midge.sim.vehicle.Aircraft;
import dev.midge.sim.vehicle.Arm;
import dev.midge.sim.vehicle.Blimp;
import dev.midge.sim.vehicle.BodyType;
import dev.midge.sim.vehicle.FlightPlan;
import dev.midge.sim.vehicle.Multicopter;
import dev.midge.sim.vehicle.Rover;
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
