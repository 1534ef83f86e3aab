package dev.midge.dft.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.ArchitectureBuilder;
import dev.midge.dft.Architectures;
import dev.midge.dft.Brains;
import dev.midge.dft.engine.Architecture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptiveTest {
    private static String pattern(String name, String values) {
        return name + ": {type: pattern, axes: [{name: i, from: 0, to: 1, cells: " + values.split(",").length
                + "}], values: [" + values + "]}\n";
    }

    private static final String ONE = "on: {type: constant, value: 1}\n";

    private static float[] values(Architecture brain, String signal) {
        return brain.signal(signal).values();
    }

    @Test
    void contrastIsEquation3WithARepeatedBorder() {
        Architecture brain = Brains.stepped(
                Brains.of(
                        "p: {type: pattern, axes: [{name: y, from: 0, to: 2, cells: 2}, {name: x, from: 0, to: 3, cells: 3}], values: [0, 1, 1, 0, 1, 1]}\nc: {type: ocos, from: p}"),
                1);
        assertThat(values(brain, "c.on")).containsExactly(0, 0.25f, 0, 0, 0.25f, 0);
        assertThat(values(brain, "c.off")).containsExactly(0.625f, 0.375f, 0.5f, 0.625f, 0.375f, 0.5f);
    }

    @Test
    void theNormaliserIsEquation4AndHardlyFeelsTheScale() {
        Architecture brain = Brains.stepped(
                Brains.of(pattern("p", "3, 1, 0, 0")
                        + "g: {type: gain, from: p, gain: 1}\nn: {type: normaliser, from: g}"),
                1);
        assertThat(values(brain, "n")).containsExactly(new float[] {4f / 3 * 2 / 4.5f, 0, 0, 0}, within(1e-6f));
        Brains.set(brain, "g.gain", 1000, 1);
        assertThat(values(brain, "n")[0]).isCloseTo(2f / 3, within(1e-3f));
    }

    @Test
    void aResonatorSettlesOnThePatternThatMatchesAndEnhancesIt() {
        Architecture brain = Brains.stepped(
                Brains.of(
                        pattern("p", "0.2, 0.2, 0.05")
                                + "w: {type: pattern, axes: [{name: k, from: 0, to: 2, cells: 2}, {name: i, from: 0, to: 3, cells: 3}], values: [1, 1, 0, 0, 0, 1]}\nr: {type: resonator, from: p, patterns: w}"),
                500);
        float[] x = values(brain, "r.features");
        float y = values(brain, "r")[0];
        double input = 0.2 * (1 + y / Math.sqrt(2));
        double excitation = 10 * (Math.sqrt(2) * x[0] - 0.3 * Math.sqrt(2 * x[0] * x[0] + x[2] * x[2]));
        assertThat((double) x[0]).isCloseTo(input / (1 + input), within(1e-5)).isGreaterThan(0.2);
        assertThat((double) y).isCloseTo(excitation / (1 + excitation), within(1e-5));
        assertThat(values(brain, "r")[1]).isCloseTo(0, within(1e-6f));
    }

    /** The channels settle at 2 / 3 * s * 3 / (1 + 2 s / 3) for s = 11 / 6 and 3 / 2, so O5 at 8 * 0.075. */
    @Test
    void aDipoleOvershootsHabituatesAndRebounds() {
        Architecture brain =
                Brains.stepped(Brains.of("drive: {type: constant, value: 0}\nd: {type: dipole, from: drive}"), 1000);
        assertThat(brain.signal("d.on").get()).isZero();
        Brains.set(brain, "drive.value", 1, 150);
        assertThat(brain.signal("d.on").get()).isGreaterThan(0.7f);
        assertThat(Brains.stepped(brain, 1000).signal("d.on").get()).isCloseTo(0.6f, within(1e-3f));
        assertThat(brain.signal("d.off").get()).isZero();
        Brains.set(brain, "drive.value", 0, 1);
        assertThat(IntStream.range(0, 400)
                        .mapToDouble(
                                i -> Brains.stepped(brain, 1).signal("d.off").get())
                        .max()
                        .orElseThrow())
                .as("the rebound, which the transmitter's recovery keeps below the onset")
                .isBetween(0.05, 0.6);
        assertThat(Brains.stepped(brain, 1000).signal("d.off").get()).isCloseTo(0, within(1e-3f));
    }

    @Test
    void aCueThatCameWithTheDriveArousesByItself() {
        Architecture brain = Brains.stepped(
                Brains.of(
                        "drive: {type: timed, on: [[5s, 8s]]}\ncue: {type: timed, on: [[5s, 8s], [20s, 30s]]}\nd: {type: dipole, from: drive, cues: cue}"),
                1900);
        assertThat(brain.signal("d.on").get()).isLessThan(0.01f);
        assertThat(Brains.stepped(brain, 200).signal("d.on").get()).isGreaterThan(0.5f);
    }

    /** Equation 16, with the 1350 that the parameters give where the paper has 150. */
    @Test
    void anOutstarReachesItsSteadyStateAndRecallsWithNoInput() {
        Architecture brain = Brains.stepped(
                Brains.of(
                        pattern("p", "0.3, 0.1")
                                + "u: {type: gain, from: p, gain: 1}\ny: {type: constant, value: 0.2}\no: {type: outstar, from: y, input: u}"),
                2000);
        float z = 450 * 0.3f / (750 - 1350 * 0.2f);
        assertThat(values(brain, "o")[0]).isCloseTo(300 * 0.3f / (750 - 1350 * 0.2f), within(1e-5f));
        assertThat(values(brain, "o.learned")).containsExactly(new float[] {z, z / 3}, within(1e-5f));
        Brains.set(brain, "u.gain", 0, 2000);
        assertThat(values(brain, "o")[0]).isCloseTo(3 * z * 0.2f / 2.5f, within(1e-5f));
    }

    @Test
    void aCueLearnsToBlockOnlyAReflexAboveTheFacilitatingThreshold() {
        Architecture brain = Brains.stepped(
                Brains.of(pattern("p", "0.8, 0.15") + ONE + "k: {type: assimilation, from: p, cues: on}"), 6000);
        assertThat(values(brain, "k.learned")).containsExactly(new float[] {1, 0}, within(1e-3f));
        assertThat(values(brain, "k")).containsExactly(new float[] {0, 0.15f / 1.025f}, within(1e-4f));
    }

    @ParameterizedTest
    @ValueSource(strings = {"80ms", "100ms", "500ms", "1s"})
    void anAvalancheRunsOneLinkAtATimeWithNoGapAndEndsWithItsArousal(String unit) {
        Architecture brain = Brains.of(
                "go: {type: timed, on: [[1s, 1.1s]]}\na: {type: constant, value: 1.5}\nv: {type: avalanche, from: go, arousal: a, links: 4}",
                "brain.v.time-unit=" + unit);
        List<String> seen = new ArrayList<>(List.of(""));
        for (int i = 0; i < 10_000; i++) {
            String links =
                    Arrays.toString(values(Brains.stepped(brain, 1), "v")).replaceAll("\\.0|\\D", "");
            if (!links.equals(seen.get(seen.size() - 1))) {
                seen.add(links);
            }
        }
        assertThat(seen).containsExactly("", "0000", "1000", "0100", "0010", "0001");
        Brains.set(brain, "a.value", 0, 1);
        assertThat(values(brain, "v")).containsOnly(0);
    }

    @Test
    void theHoldNetworkKeepsATriggerUntilItIsArousedAndFiresOnce() {
        Architecture brain = Brains.of(
                "go: {type: timed, on: [[1s, 1.1s]]}\na: {type: timed, gain: 1.5, on: [[10s, 99s]]}\nh: {type: hold, from: go, arousal: a, time-unit: 100ms}");
        int[] firing = IntStream.range(0, 3000)
                .filter(i -> Brains.stepped(brain, 1).signal("h").get() > 0.1)
                .toArray();
        assertThat(firing[0]).isBetween(1000, 1100);
        assertThat(firing[firing.length - 1] - firing[0] + 1)
                .isEqualTo(firing.length)
                .isLessThan(200);
    }

    /** The category of each pattern, in a second pass over them. */
    private static List<Integer> categories(int most, double vigilance, float[]... patterns) {
        Architecture brain = Architectures.builder("10ms")
                .input("p", ArchitectureBuilder.axis("i", 0, 1, 4, false))
                .add("s", "art2", Map.of("from", "p", "categories", most, "vigilance", vigilance, "noise-level", 0.3))
                .build();
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < 2 * patterns.length; i++) {
            System.arraycopy(patterns[i % patterns.length], 0, values(brain, "p"), 0, 4);
            float[] output = values(Brains.stepped(brain, 20), "s");
            found.add(IntStream.range(0, most)
                    .filter(j -> output[j] == 1)
                    .findFirst()
                    .orElse(-1));
        }
        float[] first = Arrays.copyOf(values(brain, "s.learned"), 4);
        assertThat(Common.length(first)).as("weights of length 1 / (1 - d)").isCloseTo(10, within(0.3f));
        assertThat(found.subList(0, patterns.length))
                .as("stable")
                .isEqualTo(found.subList(patterns.length, found.size()));
        return found.subList(0, patterns.length);
    }

    @Test
    void art2IgnoresScaleAndNoiseAndSplitsFinerWithVigilance() {
        float[][] patterns = {{1, 1, 0, 0}, {50, 50, 3, 0}, {1, 0.3f, 0, 0}, {0, 0, 1, 1}, {0.01f, 0, 0, 0}};
        assertThat(categories(5, 0.9, patterns)).containsExactly(0, 0, 0, 1, -1);
        assertThat(categories(5, 0.99, patterns)).containsExactly(0, 0, 1, 2, -1);
        assertThat(categories(1, 0.9, patterns)).containsExactly(0, 0, 0, -1, -1);
    }
}
