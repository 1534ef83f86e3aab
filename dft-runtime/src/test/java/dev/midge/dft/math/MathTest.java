package dev.midge.dft.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MathTest {
    @Test
    void expSineAndCosineAreAsAccurateAsStated() {
        for (float x = -40; x <= 40; x += 0.0037f) {
            assertThat(Exp.of(x) / StrictMath.exp(x)).isCloseTo(1, within(1e-6));
            assertThat(Trig.sin(25 * x)).isCloseTo(StrictMath.sin(25 * x), within(1e-12));
            assertThat(Trig.atan(x * x * x)).isCloseTo(StrictMath.atan(x * x * x), within(1e-12));
            assertThat(Trig.cos(25 * x)).isCloseTo(StrictMath.cos(25 * x), within(1e-12));
        }
    }

    @Test
    void noiseIsNormalIntoItsTails() {
        float[] values = new float[4_000_001];
        new Noise(1, 0).addNormal(1, values, values.length);
        double[] all =
                IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
        assertThat(Arrays.stream(all).average().orElseThrow()).isCloseTo(0, within(0.002));
        assertThat(Arrays.stream(all).map(x -> x * x).average().orElseThrow()).isCloseTo(1, within(0.003));
        assertThat(Arrays.stream(all).filter(x -> Math.abs(x) > 2).count() / 4e6)
                .isCloseTo(0.0455, withinPercentage(1));
        assertThat(Arrays.stream(all).filter(x -> Math.abs(x) > 4).count() / 4e6)
                .isCloseTo(6.33e-5, withinPercentage(20));
        assertThat(IntStream.range(1, all.length)
                        .mapToDouble(i -> all[i] * all[i - 1])
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.002));
    }
}
