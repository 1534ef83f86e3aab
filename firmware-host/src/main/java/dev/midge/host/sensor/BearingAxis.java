package dev.midge.host.sensor;

import dev.midge.dft.config.Dimension;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import java.util.List;

/** The axis of distances all round a vehicle. */
public final class BearingAxis {
    /** Clockwise, in few enough cells for one MAVLink message. */
    public static final Axis AXIS = new Axis("direction", -Math.PI, Math.PI, 48, true, Dimension.ANGLE);

    /** The distance given where nothing is near. */
    public static final float CLEAR_METRES = 1e6f;

    static final Shape SHAPE = new Shape(List.of(AXIS));

    private BearingAxis() {}
}
