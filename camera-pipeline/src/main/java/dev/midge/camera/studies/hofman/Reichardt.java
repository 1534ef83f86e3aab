package dev.midge.camera.studies.hofman;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.List;

/** Correlation detectors for eight directions and several speeds, each summed over the whole picture. */
public final class Reichardt implements Element {
    /** One cell's way along each point of the compass, clockwise from the top. */
    private static final int[] DOWN = {-1, -1, 0, 1, 1, 1, 0, -1};

    private static final int[] RIGHT = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final int POINTS = DOWN.length;

    private static final Param<Reference> FROM =
            Param.signal("from", "A picture whose mean is near 0, such as the potential of an edge layer.");
    private static final Param<Integer> SPANS = Param.integer(
                    "spans", 1, 16, "There are detectors whose two inputs lie 1, 2, ... up to so many cells apart.")
            .orElse("4");

    /** For a catalogue. */
    public static final ElementType TYPE = new SimpleType(
            new Schema(
                    "reichardt",
                    "An array of Reichardt detectors with a delay of one cycle. The strongest gives the `direction` in which the camera travels (rad, clockwise from the picture's top, in steps of 45 degrees), its `speed` (cells a cycle, interpolated between spans) and its `response`. With no response, all are 0.",
                    List.of(FROM, SPANS, Cycle.KEY)),
            (settings, shapes) -> Port.scalars("direction", "speed", "response"),
            Reichardt::new);

    private final Cycle cycle;
    private final float[] now;
    private final float[] before;
    private final int width;
    private final int height;
    private final int spans;
    private final Signal direction;
    private final Signal speed;
    private final Signal response;

    private Reichardt(Settings settings, Wiring wiring) {
        Signal picture = wiring.input(settings.get(FROM));
        Shape shape = picture.shape();
        spans = settings.get(SPANS);
        if (shape.rank() != 2 || Math.min(shape.axis(0).cells(), shape.axis(1).cells()) < spans + 2) {
            String wanted = "but must be a picture of at least " + (spans + 2) + " pixels each way";
            throw SimpleType.mismatch(settings, FROM, shape, wanted);
        }
        height = shape.axis(0).cells();
        width = shape.axis(1).cells();
        now = picture.values();
        before = wiring.memory(now.length);
        cycle = new Cycle(settings, wiring);
        direction = wiring.output("direction");
        speed = wiring.output("speed");
        response = wiring.output("response");
    }

    @Override
    public void step(Kernels kernels) {
        if (!cycle.begins()) {
            return;
        }
        float best = 0;
        int point = 0;
        int span = 0;
        // A detector's negative response is that of its opposite.
        for (int axis = 0; axis < POINTS / 2; axis++) {
            for (int apart = 1; apart <= spans; apart++) {
                float signed = detect(axis, apart);
                if (Math.abs(signed) > best) {
                    best = Math.abs(signed);
                    point = signed > 0 ? axis : axis + POINTS / 2;
                    span = apart;
                }
            }
        }
        response.set(best);
        direction.set((float) Trig.wrap(2 * Math.PI * point / POINTS));
        speed.set(span == 0 ? 0 : (span + vertex(point, span, best)) * (float) Math.sqrt(1 + point % 2));
        System.arraycopy(now, 0, before, 0, now.length);
    }

    /** Where a parabola through the responses of a span and its neighbours peaks, at most half a span from it. */
    private float vertex(int point, int span, float middle) {
        float shorter = detect(point, span - 1);
        float longer = detect(point, span + 1);
        float bend = 2 * middle - shorter - longer;
        return bend > 0 ? Math.min(0.5f, (longer - shorter) / (2 * bend)) : 0;
    }

    /** The mean of: what lay ahead times what is here now, less its mirror image. */
    private float detect(int point, int span) {
        int down = DOWN[point] * span;
        int right = RIGHT[point] * span;
        float sum = 0;
        for (int row = Math.max(0, -down); row < height - Math.max(0, down); row++) {
            for (int column = Math.max(0, -right); column < width - Math.max(0, right); column++) {
                int here = row * width + column;
                int ahead = here + down * width + right;
                sum += before[ahead] * now[here] - before[here] * now[ahead];
            }
        }
        return sum / ((height - Math.abs(down)) * (width - Math.abs(right)));
    }
}
