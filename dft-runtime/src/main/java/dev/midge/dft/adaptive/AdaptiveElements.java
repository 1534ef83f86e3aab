package dev.midge.dft.adaptive;

import dev.midge.dft.engine.ElementType;
import java.util.List;

/** The element types of this package, and the keys that they share. */
public final class AdaptiveElements {
    /** For a catalogue. */
    public static final List<ElementType> TYPES = List.of(
            Contrast.OCOS,
            Contrast.NORMALISER,
            Resonator.TYPE,
            Dipole.TYPE,
            Outstar.TYPE,
            Assimilation.TYPE,
            Avalanche.TYPE,
            Hold.TYPE,
            Art2.TYPE);

    private AdaptiveElements() {}
}
