package dev.midge.dft.field;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tunable;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Knob;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Signal;
import java.util.List;
import java.util.function.BiConsumer;

/** An interaction kernel: lobes and a global part. A field applies one to its own output; as an element, to any signal. */
public final class Interaction {
    private static final Param<Settings> EXCITE =
            Param.section("excite", Lobe.SCHEMA, "Local excitation.").optional();
    private static final Param<Settings> INHIBIT = Param.section(
                    "inhibit",
                    Lobe.SCHEMA,
                    "Inhibition, which is subtracted; wider than the excitation, it makes a Mexican hat.")
            .optional();
    private static final Param<List<Settings>> MORE = Param.section(
                    "lobes", Lobe.SCHEMA, "Any further parts, which are added.")
            .list(0, 16)
            .orElse("[]");
    private static final Param<Tunable> GLOBAL = Param.tunable(
                    "global",
                    InputSum.WEIGHT,
                    "The weight of the signal's integral over the axes (in rad, m, ...); negative inhibits.")
            .orElse("0");
    private static final Param<Reference> FROM = Param.signal("from", "The input.");

    static final Schema SCHEMA = new Schema("kernel", "The interaction within a field.", EXCITE, INHIBIT, MORE, GLOBAL);

    /** For a catalogue. */
    public static final ElementType TYPE = SimpleType.shapedLike(
            FROM,
            SCHEMA.extend("interaction", "A signal convolved with a kernel like a field's.", FROM),
            Interaction::create);

    private Interaction() {}

    /** Adds a kernel's lobes on a signal to a sum, and returns its global weight. */
    static Knob add(Settings kernel, Signal source, InputSum sum, Wiring wiring) {
        BiConsumer<Settings, Float> add = (lobe, sign) -> sum.addBlurred(
                source, Lobe.read(lobe, source.shape(), wiring), wiring.knob(lobe.get(Lobe.STRENGTH)), sign);
        kernel.find(EXCITE).ifPresent(lobe -> add.accept(lobe, 1f));
        kernel.find(INHIBIT).ifPresent(lobe -> add.accept(lobe, -1f));
        kernel.get(MORE).forEach(lobe -> add.accept(lobe, 1f));
        return wiring.knob(kernel.get(GLOBAL));
    }

    private static Element create(Settings settings, Wiring wiring) {
        Signal source = wiring.input(settings.get(FROM));
        InputSum sum = new InputSum(source.shape(), wiring);
        Knob global = add(settings, source, sum, wiring);
        float volume = (float) source.shape().cellVolume();
        float[] partial = wiring.scratch().partial();
        float[] to = wiring.output().values();
        return kernels -> {
            float level =
                    global.get() == 0 ? 0 : global.get() * volume * kernels.sum(source.values(), to.length, partial);
            float[] pattern = sum.pattern(kernels);
            for (int i = 0; i < to.length; i++) {
                to[i] = pattern[i] + level;
            }
        };
    }
}
