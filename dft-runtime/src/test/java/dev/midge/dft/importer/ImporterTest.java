package dev.midge.dft.importer;

import static dev.midge.dft.Brains.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.Architectures;
import dev.midge.dft.Brains;
import dev.midge.dft.engine.Architecture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steps that no golden file holds, against their equations. */
class ImporterTest {
    @TempDir
    Path folder;

    private Architecture load(String json) throws IOException {
        return Architectures.load(Files.writeString(folder.resolve("a.json"), json.replace('\'', '"')));
    }

    /** Steps are separated by semicolons, each as class and keys; connections are written source>target. */
    private Architecture cedar(String steps, String... connections) throws IOException {
        String listed = Stream.of(steps.strip().split(";\\s*", -1))
                .map(step -> step.replaceFirst("(\\w+) (\\w+)", "'cedar.x.$1': {'name': '$2'") + "}")
                .collect(Collectors.joining(","));
        String wires = Stream.of(connections)
                .map(wire -> "{'source': '" + wire.replace(">", "', 'target': '") + "'}")
                .collect(Collectors.joining(","));
        return load("{'steps': {" + listed + "}, 'connections': [" + wires
                + "], 'triggers': {'t': {'step size': '0.01 s'}}}");
    }

    private static String element(String label, String type, String param, String... inputs) {
        return "{'label': '%s', 'class': '%s', 'param': {%s}, 'nInputs': %d, 'input': %s}"
                .formatted(
                        label,
                        type,
                        param,
                        inputs.length,
                        Stream.of(inputs)
                                .map(input -> "{'label': '" + input + "'}")
                                .toList());
    }

    private Architecture cosivina(String... elements) throws IOException {
        return load("{'simulator': {'deltaT': 1, 'elements': " + List.of(elements) + "}}");
    }

    private static double fast(double u) {
        return (1 + 100 * u / (1 + Math.abs(100 * u))) / 2;
    }

    @Test
    void cedarsSerialOrderFollowsItsEquations() throws IOException {
        Architecture brain = cedar(
                "Boost cos, 'active': 'true', 'strength': '0'; SerialOrder s; Sum out",
                "cos.boost>s.CoS signal input",
                "s.ordinal node 1 output>out.terms");
        double[] d = {-5, -5, -5};
        double[] m = {-2, -2, -2};
        for (int step = 0; step < 600; step++) {
            double satisfied = step / 100 == 3 ? 12 : 0;
            Brains.set(brain, "cos.value", satisfied, 1);
            double[] fd = Arrays.stream(d).map(ImporterTest::fast).toArray();
            double[] fm = Arrays.stream(m).map(ImporterTest::fast).toArray();
            double all = Arrays.stream(fd).sum();
            for (int i = 0; i < 3; i++) {
                d[i] += 0.1
                        * (-d[i]
                                - 5
                                + 11 * fd[i]
                                - 11 * (all - fd[i])
                                - 5 * fm[i]
                                + 5 * (i == 0 ? 1 : fm[i - 1])
                                - satisfied);
                m[i] += 0.1 * (-m[i] - 2 + 7 * fm[i] - 2 * (all - fm[i]) + 7 * fd[i]);
                assertThat((double) brain.signal("s ordinal node " + i + ".activation")
                                .get())
                        .isCloseTo(d[i], within(0.01));
            }
            assertThat((double) brain.signal("out").get()).isCloseTo(fd[1], within(0.01));
        }
        assertThat(m[0]).as("the sequence has started").isPositive();
    }

    @Test
    void cedarsRateCodesKeepTheirOwnScalesAndItsOvershoot() throws IOException {
        String steps =
                "Boost v, 'active': 'true', 'strength': '0.3'; SpaceToRateCode back, 'tau': '0.1 s'; RateToSpaceCode code, 'amplitude': '2'";
        Architecture brain = stepped(cedar(steps, "v.boost>code.input", "code.output>back.input"), 1);
        assertThat(brain.signal("code").values()[15]).isCloseTo(2, within(1e-5f));
        assertThat((double) brain.signal("back").get())
                .isCloseTo(0.1 * 2 * 3 * Math.sqrt(2 * Math.PI) * 15 / 49, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0.38", "1, 0, 0.38", "1, 1, 0.76"})
    void cedarsHebbianRulesLearnPerStep(int from, int to, float expected) throws IOException {
        Architecture brain = cedar(
                "Boost node, 'active': 'true'; BoxInput line, 'dimensionality': '1', 'sizes': ['5'], 'widths': ['2'], 'amplitude': '%s';"
                                .formatted(from == 1 && to == 0 ? 1 : from == 0 ? 2 : Math.sqrt(2))
                        + "HebbianConnection w, 'learning rate': '0.1', 'source dimension': '%d', 'target dimension': '%d', 'source sizes': ['5'], 'target sizes': ['5']"
                                .formatted(from, to),
                (from == 0 ? "node" : "line") + ".out>w.source node",
                (to == 0 ? "node" : "line") + ".out>w.target field",
                "node.boost>w.reward signal");
        assertThat(stepped(brain, 2).signal("w").get()).isCloseTo(expected, within(1e-5f));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'LinearTransferFunction', 'factor': '2', 'offset': '1'         | 7
            'SemiLinearTransferFunction', 'beta': '2', 'threshold': '1'    | 7
            'SemiLinearTransferFunction', 'beta': '2', 'threshold': '4'    | 4
            'HeavisideSigmoid', 'threshold': '3'                           | 0
            'Logarithm'                                                    | 1.098612
            """)
    void cedarsTransferFunctions(String function, float expected) throws IOException {
        Architecture brain = cedar(
                "ConstMatrix c, 'value': '3'; TransferFunction f, 'function': {'type': " + function + "}",
                "c.matrix>f.input");
        assertThat(stepped(brain, 1).signal("f").values()).hasSize(2500);
        assertThat(brain.signal("f").get()).isCloseTo(expected, within(1e-5f));
    }

    @Test
    void multiplicativeNoiseNeedsAnInput() throws IOException {
        String steps =
                "Boost b, 'active': '%s'; NeuralField u, 'global inhibition': '0', 'multiplicative noise (input)': 'true'";
        for (boolean active : List.of(false, true)) {
            float[] u = stepped(cedar(steps.formatted(active), "b.boost>u.input"), 5)
                    .signal("u.activation")
                    .values();
            assertThat(u[0] != u[1]).isEqualTo(active);
        }
    }

    @Test
    void cosivinasSingleNodeIntegratesThePreviousRate() throws IOException {
        Architecture brain = cosivina(
                element("s", "BoostStimulus", "'amplitude': 2"),
                element("n", "SingleNodeDynamics", "'h': 0, 'selfExcitation': 2", "s"));
        assertThat(stepped(brain, 1).signal("n.activation").get()).isZero();
        assertThat(stepped(brain, 1).signal("n.activation").get()).isCloseTo(0.3f, within(1e-6f));
    }

    @Test
    void cosivinasSmallElements() throws IOException {
        Architecture brain = stepped(
                cosivina(
                        element("one", "BoostStimulus", "'amplitude': 1"),
                        element("count", "SumInputs", "'size': [1, 1]", "one", "again"),
                        element("again", "ScaleInput", "'amplitude': 1", "count"),
                        element("at", "ScalarToGaussian", "'size': [1, 3], 'sigma': 0.1, 'amplitude': 2", "count"),
                        element("moved", "ShiftInput", "'size': [1, 3], 'shiftValue': [0, 1], 'circular': 1", "at"),
                        element(
                                "mixed",
                                "LateralInteractionsDiscrete",
                                "'amplitudeExc': 3, 'amplitudeGlobal': -1",
                                "moved"),
                        element("gated", "TimedSwitch", "'onTimes': [3, 3]", "mixed")),
                3);
        assertThat(brain.signal("gated").values()).containsExactly(4, -2, -2);
        assertThat(stepped(brain, 1).signal("gated").values()).containsOnly(0);
    }

    @Test
    void deepAndHugeFilesAreRefused() {
        assertThatThrownBy(() -> load("{'steps': " + "[".repeat(1_000_000))).hasMessageContaining("64 levels");
        assertThatThrownBy(() -> load("{'steps': [" + "1,".repeat(600_000) + "1]}"))
                .hasMessageContaining("500000 values");
        assertThatThrownBy(() -> cedar("NeuralField u, 'sizes': ['60000', '60000']"))
                .hasMessageContaining("the limit is");
    }
}
