package dev.midge.camera.studies.hofman;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;

/** Picks the highest cell at once, where a field would take time and then keep to its choice. */
public final class WinnerTakesAll {
    private static final Param<Reference> FROM = Param.signal("from", "The rivals.");

    /** For a catalogue. */
    public static final ElementType TYPE = SimpleType.shapedLike(
            FROM,
            new Schema(
                    "winner-takes-all",
                    "1 at the highest cell, and 0 elsewhere. Of equal cells the last step's winner wins, or else the first; with none above 0, none does.",
                    FROM),
            WinnerTakesAll::create);

    private WinnerTakesAll() {}

    private static Element create(Settings settings, Wiring wiring) {
        float[] from = wiring.input(settings.get(FROM)).values();
        float[] to = wiring.output().values();
        return kernels -> {
            int winner = -1;
            float highest = 0;
            for (int i = 0; i < from.length; i++) {
                // Counts of pixels are often equal, and always taking the first would bias a steering loop.
                if (from[i] > highest || (from[i] == highest && winner >= 0 && to[i] > 0)) {
                    highest = from[i];
                    winner = i;
                }
            }
            for (int i = 0; i < to.length; i++) {
                to[i] = i == winner ? 1 : 0;
            }
        };
    }
}
