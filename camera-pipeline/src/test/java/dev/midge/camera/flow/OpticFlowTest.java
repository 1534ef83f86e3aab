package dev.midge.camera.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.ArchitectureBuilder;
import dev.midge.dft.Architectures;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.math.Trig;
import dev.midge.dft.signal.Signal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpticFlowTest {
    private final Random random = new Random(1);
    private final double[][] waves = Stream.generate(() ->
                    new double[] {random.nextGaussian() * 0.45, random.nextGaussian() * 0.45, random.nextDouble() * 6.3
                    })
            .limit(40)
            .toArray(double[][]::new);
    private final Architecture eye = Architectures.builder("20ms")
            .input(
                    "camera",
                    ArchitectureBuilder.axis("y", 0, 30, 30, false),
                    ArchitectureBuilder.axis("x", 0, 40, 40, false))
            .type(OpticFlow.TYPE)
            .add("flow", "optic-flow", Map.of("from", "camera"))
            .build();
    private long frames;

    /** Shows the texture after it has been zoomed, turned and then shifted, with noise of 2 grey levels. */
    private void show(double x, double y, double turn, double zoom, double contrast) {
        Signal camera = eye.signal("camera");
        double cos = Trig.cos(turn) / StrictMath.exp(zoom);
        double sin = Trig.sin(turn) / StrictMath.exp(zoom);
        for (int i = 0; i < 1200; i++) {
            double across = i % 40 - 19.5 - x;
            double down = i / 40 - 14.5 - y;
            double grey = 100 + 2 * random.nextGaussian();
            for (double[] wave : waves) {
                grey += contrast
                        * Trig.sin(wave[0] * (cos * across + sin * down)
                                + wave[1] * (cos * down - sin * across)
                                + wave[2]);
            }
            camera.values()[i] = Math.round(grey) / 255f;
        }
        camera.stamp(40_000_000 * frames++);
        eye.step();
    }

    private double flow(String port) {
        return eye.signal("flow." + port).get();
    }

    @ParameterizedTest
    @CsvSource({
        "0.25, 0, 0, 0",
        "-0.4, 1.3, 0, 0",
        "4, -3, 0, 0",
        "0, 0, 0.05, 0",
        "0, 0, 0, -0.04",
        "1, 0.5, -0.03, 0.02"
    })
    void measuresShiftTurnAndZoomFromOnePair(double x, double y, double turn, double zoom) {
        show(0, 0, 0, 0, 5);
        assertThat(flow("quality")).as("one frame shows no motion").isZero();
        show(x, y, turn, zoom, 5);
        assertThat(flow("dx")).isCloseTo(x, within(0.04));
        assertThat(flow("dy")).isCloseTo(y, within(0.04));
        assertThat(flow("turn")).isCloseTo(turn, within(0.003));
        assertThat(flow("zoom")).isCloseTo(zoom, within(0.003));
        assertThat(flow("x")).isCloseTo(25 * flow("dx"), within(1e-4));
        assertThat(flow("quality")).isGreaterThan(0.9);
    }

    @Test
    void aChangeOfExposureIsNoMotion() {
        show(0, 0, 0, 0, 5);
        show(0, 0, 0, 0, 3);
        assertThat(Math.abs(flow("dx")) + Math.abs(flow("dy")) + 15 * Math.abs(flow("zoom")))
                .isLessThan(0.08);
        assertThat(flow("quality")).isGreaterThan(0.9);
    }

    @Test
    void changesAddUpOverManyFramesAndTicks() {
        double travelled = 0;
        double turned = 0;
        for (int frame = 0; frame <= 300; frame++) {
            show(0, 0.2 * frame, 0, 0, 3);
            travelled += flow("dy");
            turned += flow("turn");
            eye.step();
            assertThat(flow("dy")).as("a tick without a frame").isZero();
        }
        assertThat(travelled).isCloseTo(60, within(0.3));
        assertThat(turned).isCloseTo(0, within(0.02));
        assertThat(flow("y")).as("the rate is held").isCloseTo(5, within(1.0));
    }

    @Test
    void qualityIsZeroOnBlankGround() {
        for (int frame = 0; frame < 500; frame++) {
            show(frame, 0, 0, 0, 0);
            assertThat(List.of(flow("quality"), flow("dx"), flow("turn"))).containsOnly(0.0);
        }
    }

    @Test
    void anyPictureGivesFiniteOutputs() {
        float[] odd = {0, 1, Float.NaN, 1e30f, Float.NEGATIVE_INFINITY};
        Signal camera = eye.signal("camera");
        for (int frame = 0; frame < 2000; frame++) {
            int kind = random.nextInt(4);
            for (int i = 0; i < 1200; i++) {
                camera.values()[i] = kind == 0
                        ? random.nextFloat()
                        : kind == 1 ? i % (2 + frame % 60) / 60f : camera.values()[i] / 2;
            }
            camera.values()[random.nextInt(1200)] = odd[random.nextInt(frame % 20 == 0 ? odd.length : 2)];
            camera.stamp(frame);
            eye.step();
            assertThat(flow("dx") + flow("dy") + flow("turn") + flow("zoom") + flow("quality"))
                    .isFinite();
        }
    }
}
