package dev.midge.dft.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.midge.dft.Architectures;
import dev.midge.dft.Brains;
import dev.midge.dft.engine.Architecture;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The instabilities of Dynamic Field Theory. Each has a control with the interaction cut. */
class FieldBehaviourTest {
    private static final String YAML = """
            format: 1
            step: 10ms
            brain:
              a: {type: bump, axes: &ring [{name: bearing, from: -180deg, to: 180deg, cells: 120, wrap: true}],
                  at: -60deg, width: 12deg, height: 0}
              b: {type: bump, axes: *ring, at: 70deg, width: 12deg, height: 0}
              u: {type: field, axes: *ring, inputs: [a, b], kernel: {excite: {strength: 6, width: 12deg}, global: -3}}
              x: {type: attractor, from: u}
            """;
    private static final String NO_INTERACTION = "brain.u.kernel={}";
    private static final String MEMORY = "brain.u.kernel={excite: {strength: 22, width: 12deg}, global: -9}";

    private Architecture brain;

    private void set(String parameter, double value, int steps) {
        Brains.set(brain, parameter, value, steps);
    }

    private boolean activeAt(double degrees) {
        float[] u = brain.signal("u.activation").values();
        return u[(int) ((degrees + 180) / 360 * u.length)] > 0;
    }

    private double readOutDegrees() {
        return Math.toDegrees(brain.signal("x").get());
    }

    private double hysteresis(String... overrides) {
        brain = Architectures.parse(YAML, overrides);
        double height = 0;
        while (!activeAt(-60)) {
            height += 0.05;
            set("a.height", height, 150);
        }
        double detected = height;
        while (activeAt(-60)) {
            height -= 0.05;
            set("a.height", height, 150);
        }
        assertThat(height).as("the peak needs some input").isPositive();
        return detected - height;
    }

    @Test
    void detectionHasHysteresis() {
        assertThat(hysteresis()).isGreaterThan(0.3);
        assertThat(hysteresis(NO_INTERACTION)).isLessThan(0.11);
    }

    @Test
    void aNodeHasHysteresisToo() {
        brain = Architectures.parse(
                YAML,
                "brain.u={type: node, self-excitation: 4, inputs: a}",
                "brain.a={type: constant, value: 0}",
                "brain.x=");
        set("a.value", 3, 300);
        assertThat(brain.signal("u").get()).isLessThan(0.1f);
        set("a.value", 6, 300);
        set("a.value", 3, 300);
        assertThat(brain.signal("u").get()).isGreaterThan(0.9f);
    }

    @Test
    void theFirstInputIsSelectedAndKeptAgainstASlightlyStrongerOne() {
        for (String kernel : List.of(MEMORY, NO_INTERACTION)) {
            brain = Architectures.parse(YAML, kernel);
            set("a.height", 7, 200);
            set("b.height", 7.5, 500);
            assertThat(activeAt(-60)).isTrue();
            assertThat(activeAt(70)).isEqualTo(kernel.equals(NO_INTERACTION));
        }
    }

    @Test
    void noiseDecidesBetweenEqualInputs() {
        Set<Boolean> winners = new HashSet<>();
        for (int seed = 0; seed < 12; seed++) {
            brain = Architectures.parse(
                    YAML,
                    "seed=" + seed,
                    "brain.u.noise=0.01",
                    "brain.u.kernel={excite: {strength: 22, width: 12deg}, global: -20}");
            set("a.height", 6, 0);
            set("b.height", 6, 1000);
            assertThat(activeAt(-60)).isNotEqualTo(activeAt(70));
            winners.add(activeAt(70));
        }
        assertThat(winners).hasSize(2);
    }

    @Test
    void thePeakAndItsReadOutTrackAnInputAcrossTheSeam() {
        brain = Architectures.parse(YAML);
        set("a.height", 8, 200);
        for (int degrees = -60; degrees >= -230; degrees--) {
            set("a.at", Math.toRadians(degrees), 10);
            assertThat(Math.IEEEremainder(readOutDegrees() - degrees, 360)).isCloseTo(0, within(5.0));
        }
        assertThat(readOutDegrees()).isCloseTo(130, within(5.0));
    }

    @Test
    void peakSurvivesWhenItsInputEndsAndIsForgottenWhenTheRestingLevelFalls() {
        brain = Architectures.parse(YAML, MEMORY);
        set("a.height", 7, 200);
        set("a.height", 0, 3000);
        assertThat(activeAt(-60)).isTrue();
        set("u.resting-level", -12, 200);
        set("u.resting-level", -5, 500);
        assertThat(activeAt(-60)).isFalse();
        assertThat(readOutDegrees()).as("with no peak the read-out stays").isCloseTo(-60, within(1.0));

        brain = Architectures.parse(YAML);
        set("a.height", 7, 200);
        set("a.height", 0, 200);
        assertThat(activeAt(-60)).as("a weaker kernel keeps no memory").isFalse();
    }

    /** Amari (1977): with a step output, a peak of width a stands where the kernel's integral from 0 to a is -h. */
    @ParameterizedTest
    @CsvSource({"22, 9, -5", "30, 12, -4", "40, 25, -3"})
    void peakWidthAgreesWithAmari(double strength, double inhibition, double restingLevel) {
        double sigma = Math.toRadians(12);
        double expected = 0;
        double integral = 0;
        for (double x = 0; x < Math.PI; x += 1e-5) {
            integral += 1e-5
                    * (strength * StrictMath.exp(-x * x / (2 * sigma * sigma)) / (sigma * Math.sqrt(2 * Math.PI))
                            - inhibition);
            expected = integral > -restingLevel ? x : expected;
        }
        brain = Architectures.parse(
                YAML.replace("cells: 120", "cells: 1440"),
                "brain.u.output=step",
                "brain.u.resting-level=" + restingLevel,
                "brain.u.kernel={excite: {strength: " + strength + ", width: 12deg}, global: " + -inhibition + "}");
        set("a.height", 7, 100);
        set("a.height", 0, 600);
        assertThat((double) brain.signal("x.strength").get()).isCloseTo(expected, withinPercentage(3));
    }

    @Test
    void changingTheCellsDoesNotChangeTheDynamics() {
        double[] widths = Stream.of(180, 720)
                .mapToDouble(cells -> {
                    brain = Architectures.parse(YAML.replace("cells: 120", "cells: " + cells));
                    set("a.height", 7, 25);
                    return brain.signal("x.strength").get();
                })
                .toArray();
        assertThat(widths[0]).isGreaterThan(0.2).isCloseTo(widths[1], withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"1ms, 1", "4ms, 1", "4ms, 0.25"})
    void noiseHasTheVarianceOfTheContinuousEquation(String step, double cellSize) {
        brain = Architectures.parse("{format: 1, step: " + step
                + ", brain: {u: {type: field, resting-level: 0, noise: 0.5, axes: {name: x, from: 0, to: "
                + 20_000 * cellSize + ", cells: 20000}}}}");
        set("u.tau", 0.1, 500);
        float[] u = brain.signal("u.activation").values();
        double variance = IntStream.range(0, u.length)
                .mapToDouble(i -> u[i] * u[i])
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo(0.25 / (2 * 0.1) / cellSize, withinPercentage(5));
    }
}
