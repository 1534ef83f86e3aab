package dev.midge.sim.vehicle;

import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.sim.world.Wind;
import java.util.List;

/** A kind of simulated vehicle, with the outputs that it must be given. */
public record BodyType(Schema schema, List<String> motors, Factory factory) implements Catalogue.Entry {

    /** A key that each body gives a default of its own. */
    static final Param<Double> MOTOR_LAG = Param.number("motor-lag", "10ms", "10s", "The motors' time constant.");

    /** Makes a body that is at rest over the ground. */
    @FunctionalInterface
    public interface Factory {
        /** The body moves {@code pose}, and feels {@code wind}. */
        Body create(Settings settings, Pose pose, Wind wind);
    }
}
