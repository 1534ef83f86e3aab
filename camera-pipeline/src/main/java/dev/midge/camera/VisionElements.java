package dev.midge.camera;

import dev.midge.camera.colour.HueCode;
import dev.midge.camera.flow.OpticFlow;
import dev.midge.camera.looming.Looming;
import dev.midge.camera.looming.Nearness;
import dev.midge.camera.odometry.Odometry;
import dev.midge.camera.studies.hofman.NeuronGroup;
import dev.midge.camera.studies.hofman.Reichardt;
import dev.midge.camera.studies.hofman.WinnerTakesAll;
import dev.midge.dft.engine.ElementType;
import java.util.List;

/** The element types that work on pictures. */
public final class VisionElements {
    /** For a catalogue. */
    public static final List<ElementType> TYPES = List.of(
            OpticFlow.TYPE,
            Odometry.TYPE,
            Looming.TYPE,
            HueCode.TYPE,
            Nearness.TYPE,
            NeuronGroup.LINEAR_THRESHOLD,
            NeuronGroup.INTEGRATE_AND_FIRE,
            WinnerTakesAll.TYPE,
            Reichardt.TYPE);

    private VisionElements() {}
}
