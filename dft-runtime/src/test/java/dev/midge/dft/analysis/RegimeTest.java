package dev.midge.dft.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.Architectures;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Tree;
import dev.midge.dft.element.Elements;
import dev.midge.dft.engine.Architecture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegimeTest {
    private static final String FIELD = "type: field, axes: [{name: x, from: 0, to: 100, cells: 200}], ";

    private static Regime regime(String keys, String... overrides) {
        Tree.Keys config = ConfigFile.override(
                ConfigFile.parse("format: 1\nstep: 10ms\nbrain: {u: {" + keys + "}}", "test"), List.of(overrides));
        Architecture brain = Architectures.of(config, Elements.CATALOGUE);
        brain.step();
        return new Specimens(config, brain)
                .probing(brain.elements().stream()
                        .filter(Specimens::isDynamic)
                        .findFirst()
                        .orElseThrow())
                .run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    {}                                              | INPUT_DRIVEN
    {excite: {strength: 6, width: 3}}               | SELF_STABILISED
    {excite: {strength: 14, width: 3}, global: -0.6} | SELECTIVE
    {excite: {strength: 30, width: 3}, global: -0.6} | MEMORY
    """)
    void theKernelDecidesTheRegime(String kernel, Regime.Kind kind) {
        assertThat(regime(FIELD + "kernel: " + kernel).kind()).isEqualTo(kind);
    }

    /** With beta 4 and a weight of 4, the folds lie where g (1 - g) = 1 / 16, at inputs of 4.07 and 1.93. */
    @Test
    void aNodesInstabilitiesAreAtItsFolds() {
        Regime regime = regime("type: node, self-excitation: 4");
        assertThat(regime.onset()).isCloseTo(4.07, within(0.05));
        assertThat(regime.offset()).isCloseTo(1.93, within(0.05));
        assertThat(regime.toMemory()).isCloseTo(1.93, within(0.05));
    }

    /** Amari (1977): a peak of width a needs h + W(a) = 0. Here W has its maximum, 10.7, at a = 6.0. */
    @Test
    void memoryEndsWhereAmarisConditionDoes() {
        assertThat(regime(FIELD.replace("200", "1600")
                                + "output: step, kernel: {excite: {strength: 30, width: 3}, global: -0.6}")
                        .toMemory())
                .isCloseTo(5 - 10.7, within(0.5));
    }

    @Test
    void drivenAndTunedKeysCount() {
        assertThat(regime("type: node, resting-level: {from: level}", "brain.level={type: constant, value: -7}")
                        .onset())
                .isCloseTo(7, within(0.05));
        assertThat(regime("type: node", "tuned={brain.u.self-excitation: 9}").kind())
                .isEqualTo(Regime.Kind.MEMORY);
    }

    @Test
    void aTunedValueYieldsToSetAndIsChecked() {
        String tuned = "tuned={brain.u.resting-level: -2}";
        assertThat(regime("type: node", tuned, "brain.u.resting-level=-3").onset())
                .isCloseTo(3, within(0.05));
        assertThatThrownBy(() -> regime("type: node", "tuned={brain.u.tua: 1s}"))
                .hasMessageContaining("did you mean 'brain.u.tau'");
        assertThatThrownBy(() -> regime("type: node", "tuned={brain.u.tau: 1ms}"))
                .hasMessageContaining("must be from 0.04");
        assertThatThrownBy(() -> regime("type: node", "tuned={brain.u.tau: 1}")).hasMessageContaining("must be a time");
    }

    @Test
    void theInputIsTheSumOfTheCouplingsAsTheyAreNow() {
        Tree.Keys config = ConfigFile.parse(
                "format: 1\nstep: 10ms\nbrain: {at: {type: constant, value: 30.25}, u: {" + FIELD
                        + "inputs: [{from: at, bump: 2, gain: 3}, at]}}",
                "test");
        Architecture brain = Architectures.of(config, Elements.CATALOGUE);
        brain.step();
        brain.setParameter(brain.parameters().indexOf("brain.u.inputs.1.gain"), 0);
        float[] input = new Specimens(config, brain).input(brain.elements().get(1));
        assertThat(new float[] {input[0], input[60]}).containsExactly(new float[] {0, 3}, within(1e-4f));
    }
}
