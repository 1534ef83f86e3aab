package dev.midge.camera.looming;

import dev.midge.camera.flow.FrameStream;
import dev.midge.camera.flow.Smoothing;
import dev.midge.dft.config.Dimension;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Element;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.engine.Port;
import dev.midge.dft.engine.SimpleType;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.signal.Axis;
import dev.midge.dft.signal.Shape;
import dev.midge.dft.signal.Signal;
import java.util.Arrays;
import java.util.List;

/**
 * Motion parallax for a level camera that moves ahead. Above the horizon, each strip of the picture is taken to show one
 * upright surface, which grows at the speed over its depth. All those rates and the camera's one turn are fitted together.
 */
public final class Nearness implements Element {
    private static final int STRIP_PIXELS = 2;
    private static final int LAG = 2;
    /** As if every pixel had this squared slope and saw no growth, so that a blank strip reads 0 and not noise. */
    private static final double PRIOR = 2;

    private static final Param<Double> MEMORY = Param.number(
                    "smoothing", "1ms", "10s", "The time over which evidence is gathered.")
            .orElse("100ms");

    /** For a catalogue. */
    public static final ElementType TYPE = new SimpleType(
            new Schema(
                    "nearness",
                    "For each strip of a forward picture, the speed over the depth, in 1/s, on an axis `side` from -1 to 1. `turn` is the camera's, in rad/s to the right. A blank surface reads as far.",
                    List.of(FrameStream.FROM, FrameStream.VIEW, MEMORY)),
            (settings, shapes) -> {
                Shape picture = FrameStream.checked(settings, shapes.apply(settings.get(FrameStream.FROM)));
                Axis side = new Axis("side", -1, 1, picture.axis(1).cells() / STRIP_PIXELS, false, Dimension.PLAIN);
                return List.of(new Port(Port.OUTPUT, new Shape(List.of(side))), new Port("turn", Shape.SCALAR));
            },
            Nearness::new);

    private final FrameStream frames;
    private final Smoothing smoothing;
    private final double focalPixels;
    private final double memorySeconds;
    /** The newest first, with their times. */
    private final float[][] pictures = new float[LAG + 1][];

    private final long[] nanos;
    /** For each strip, the products of how it changes with growth g and with turning t, and of its change c. */
    private final double[] gg;

    private final double[] gt;
    private final double[] gc;
    private final float[] evidence;
    private final float[] weight;
    private final float[] rates;
    private final Signal turn;

    private Nearness(Settings settings, Wiring wiring) {
        frames = new FrameStream(settings, wiring);
        smoothing = new Smoothing(frames.width, frames.height, 0);
        focalPixels = frames.width / 2.0 / StrictMath.tan(settings.get(FrameStream.VIEW) / 2);
        memorySeconds = settings.get(MEMORY);
        Arrays.setAll(pictures, i -> wiring.memory(frames.width * frames.height));
        nanos = wiring.counters(LAG + 1);
        Arrays.fill(nanos, Signal.NEVER);
        rates = wiring.output().values();
        turn = wiring.output("turn");
        gg = new double[rates.length];
        gt = new double[rates.length];
        gc = new double[rates.length];
        evidence = wiring.memory(rates.length);
        weight = wiring.memory(rates.length);
    }

    @Override
    public void step(Kernels kernels) {
        if (!frames.advance()) {
            return;
        }
        for (int age = LAG; age > 0; age--) {
            System.arraycopy(pictures[age - 1], 0, pictures[age], 0, pictures[age].length);
            nanos[age] = nanos[age - 1];
        }
        smoothing.apply(frames.picture.values(), pictures[0]);
        nanos[0] = frames.newestNanos();
        if (nanos[LAG] == Signal.NEVER || nanos[0] <= nanos[LAG]) {
            return;
        }
        double seconds = (nanos[0] - nanos[LAG]) / 1e9;
        double turned = fit(pictures[LAG], pictures[0]);
        turn.set((float) (turned / seconds));
        float share = (float) Math.min(1, seconds / LAG / memorySeconds);
        for (int i = 0; i < rates.length; i++) {
            evidence[i] += share * ((float) ((gc[i] - gt[i] * turned) / seconds) - evidence[i]);
            weight[i] += share * ((float) gg[i] - weight[i]);
        }
        for (int i = 0; i < rates.length; i++) {
            int left = Math.max(0, i - 1);
            int right = Math.min(rates.length - 1, i + 1);
            rates[i] = (evidence[left] + 2 * evidence[i] + evidence[right])
                    / (weight[left] + 2 * weight[i] + weight[right]);
        }
    }

    /** Fills the strips' sums, and gives the turn that fits best with each strip free to grow. */
    private double fit(float[] before, float[] after) {
        int width = frames.width;
        double turnSquared = PRIOR;
        double turnChange = 0;
        for (int strip = 0; strip < rates.length; strip++) {
            gg[strip] = 0;
            gt[strip] = 0;
            gc[strip] = 0;
            int first = Math.max(1, strip * STRIP_PIXELS);
            int end = Math.min(width - 1, (strip + 1) * STRIP_PIXELS);
            for (int row = 1; row <= frames.height / 2; row++) {
                double y = row - (frames.height - 1) / 2.0;
                for (int column = first; column < end; column++) {
                    int at = row * width + column;
                    double x = column - (width - 1) / 2.0;
                    double slopeX = (before[at + 1] - before[at - 1] + after[at + 1] - after[at - 1]) / 4;
                    double slopeY =
                            (before[at + width] - before[at - width] + after[at + width] - after[at - width]) / 4;
                    double growing = slopeX * x + slopeY * y;
                    double turning = -slopeX * focalPixels - growing * x / focalPixels;
                    double change = before[at] - after[at];
                    gg[strip] += growing * growing + PRIOR;
                    gt[strip] += growing * turning;
                    gc[strip] += growing * change;
                    turnSquared += turning * turning;
                    turnChange += turning * change;
                }
            }
            turnSquared -= gt[strip] * gt[strip] / gg[strip];
            turnChange -= gt[strip] * gc[strip] / gg[strip];
        }
        return turnChange / turnSquared;
    }
}
