package dev.midge.dft.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.Architectures;
import dev.midge.dft.engine.Architecture;
import org.junit.jupiter.api.Test;

class ElementsTest {
    private static final String ROWS = "{name: y, from: 0m, to: 1m, cells: 2}";
    private static final String COLUMNS = "{name: x, from: -3, to: 3, cells: 3}";

    /** The output of element e after some steps, beside the sources two, line and grid. */
    private static float[] output(int steps, String element, String... more) {
        Architecture brain = Architectures.parse("""
                format: 1
                step: 10ms
                brain:
                  two: {type: constant, value: 2}
                  line: {type: bump, axes: %s, at: 2, width: 0.1, height: 4}
                  grid: {type: bump, axes: [%s, %1$s], at: [25cm, 2], width: [1cm, 0.1], height: 3}
                  e: %s
                """.formatted(COLUMNS, ROWS, element), more);
        for (int i = 0; i < steps; i++) {
            brain.step();
        }
        return brain.signal("e").values();
    }

    @Test
    void arithmetic() {
        assertThat(output(1, "{type: gain, from: line, gain: {from: two}}")).containsExactly(0, 0, 8);
        assertThat(output(1, "{type: sum, offset: 1, inputs: [two, {from: line, gain: -1}]}"))
                .containsExactly(3, 3, -1);
        assertThat(output(1, "{type: product, of: [two, line, line]}")).containsExactly(0, 0, 32);
        assertThat(output(1, "{type: limit, from: line, range: [1, {from: two}]}"))
                .containsExactly(1, 1, 2);
        assertThat(output(1, "{type: rotate, x: two, y: two, angle: q}", "brain.q={type: constant, value: 90deg}")[0])
                .isCloseTo(-2, within(1e-6f));
    }

    @Test
    void expansionAndContractionPairAxesByName() {
        assertThat(output(1, "{type: expand, from: line, axes: [%s, %s]}".formatted(ROWS, COLUMNS)))
                .containsExactly(0, 0, 4, 0, 0, 4);
        assertThat(output(1, "{type: expand, from: line, axes: [%s, %s]}".formatted(COLUMNS, ROWS)))
                .containsExactly(0, 0, 0, 0, 4, 4);
        assertThat(output(1, "{type: contract, from: grid, keep: x}")).containsExactly(0, 0, 1.5f);
        assertThat(output(1, "{type: contract, from: grid, keep: y}")).containsExactly(6, 0);
        assertThat(output(1, "{type: contract, from: grid}")).containsExactly(3);
    }

    @Test
    void aGaussianCouplingSpreadsTheSameAsAnElementAndInline() {
        float[] spread = output(1, "{type: gaussian, from: line, width: 2, strength: 3}");
        assertThat(spread).containsExactly(output(1, "{type: sum, inputs: {from: line, spread: 2, gain: 3}}"));
        assertThat(spread[1] / spread[2]).isCloseTo(0.60653f, within(1e-5f));
    }

    @Test
    void aValueBecomesABumpAndComesBack() {
        String field =
                "brain.u={type: field, axes: {name: d, from: -5m, to: 15m, cells: 50}, inputs: {from: v, bump: 1m, gain: 9}}";
        assertThat(output(300, "{type: attractor, from: u}", field, "brain.v={type: constant, value: -1.23m}")[0])
                .isCloseTo(-1.23f, within(0.01f));
        assertThat(output(300, "{type: attractor, from: u, start: 2m}", field, "brain.v={type: constant, value: 99m}")[
                        0])
                .isCloseTo(2, within(1e-4f));
    }

    @Test
    void anAttractorUnderAHugePeakDoesNotOvershoot() {
        assertThat(output(1, "{type: attractor, from: line}", "brain.line.height=1000"))
                .containsExactly(2);
    }

    @Test
    void integratorsAddUpWithoutLosingSmallSteps() {
        assertThat(output(1_000_000, "{type: integrator, from: two}")[0]).isCloseTo(20_000, within(0.01f));
        assertThat(output(5, "{type: integrator, from: two, as: change, range: [-1, 7]}"))
                .containsExactly(7);
        assertThat(output(5, "{type: integrator, from: two, as: change, range: [-1, 7], wrap: true}"))
                .containsExactly(2);
        assertThat(output(5, "{type: integrator, from: two, while: off}", "brain.off={type: constant, value: 0}"))
                .containsExactly(0);
        assertThat(output(100, "{type: low-pass, from: two, tau: 1s}")[0]).isCloseTo(2 * 0.632f, within(0.01f));
    }
}
