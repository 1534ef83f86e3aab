package dev.midge.dft.element;

import static dev.midge.dft.Brains.set;
import static dev.midge.dft.Brains.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.Brains;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.kernel.ThreadMeter;
import java.nio.ByteBuffer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolboxTest {
    private static final String SOURCES = """
            one: {type: constant, value: 1}
            line: {type: pattern, axes: &x {name: x, from: 0, to: 3, cells: 3}, values: [1, 2, 4]}
            ring: {type: pattern, axes: {name: x, from: 0, to: 3, cells: 3, wrap: true}, values: [1, 2, 4]}
            grid: {type: pattern, axes: [&y {name: y, from: 0, to: 2, cells: 2}, *x], values: [1, 2, 3, 6, 5, 4]}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            contract, from: grid, keep: x, by: sum                      | 7 7 7
            contract, from: grid, keep: y, by: mean                     | 2 5
            contract, from: grid, keep: x, by: max                      | 6 5 4
            contract, from: grid, by: min                               | 1
            contract, from: grid, keep: [x, y]                          | 1 6 2 5 3 4
            expand, from: line, along: 0, axes: [*x, *y]                | 1 1 2 2 4 4
            matrix, from: line, axes: *y, values: [1, 0, 0, 1, 1, -1]   | 5 -2
            resample, from: line, axes: {name: x, from: 1, to: 4, cells: 3} | 2 4 0
            resample, from: line, stretch: true, axes: {name: z, from: 0m, to: 1m, cells: 6} | 1 1.25 1.75 2.5 3.5 4
            shift, from: line, by: {from: one}                          | 0 1 2
            shift, from: ring, by: -0.5                                 | 1.5 3 2.5
            shift, from: grid, by: [1, -1]                              | 0 0 0 2 3 0
            stack, of: [one, one], axes: *y                             | 1 1
            diagonal-expand, from: line, axes: [*y, {name: z, from: 0, to: 2, cells: 2}] | 1 2 2 4
            diagonal-sum, from: grid, axes: {name: s, from: 0, to: 4, cells: 4} | 1 8 8 4
            convolution, from: line, kernel: line                       | 4 12 16
            convolution, from: ring, kernel: line                       | 20 12 17
            convolution, from: line, kernel: line, border: replicate    | 8 12 20
            convolution, from: grid, kernel: grid                       | 34 64 46 60 73 40
            interaction, from: line, global: 1, excite: {strength: 3, form: box, width: 1} | 10 14 13
            interaction, from: line, lobes: {strength: 5, form: box, width: 2, border: reflect} | 10 12 13
            interaction, from: line, lobes: {strength: 1, form: box, width: 0.1, shift: 1} | 0 1 2
            transfer, from: line, output: rectified, threshold: 2, beta: 3 | 0 0 6
            transfer, from: line, output: linear, threshold: 2, beta: 3 | -3 0 6
            transfer, from: line, output: semi-linear, threshold: 2, beta: 3 | 2 8 14
            transfer, from: line, output: step, threshold: 2            | 0 0 1
            transfer, from: line, output: logarithm, beta: 1.442695     | 0 1 2
            polar, x: one, y: one                                       | 1.414214
            """)
    void anElementGivesWhatIsWorkedOutOnPaper(String element, String expected) {
        Architecture brain = stepped(Brains.of(SOURCES + "e: {type: " + element + "}"), 1);
        String[] numbers = expected.split(" ", -1);
        float[] values = new float[numbers.length];
        IntStream.range(0, values.length).forEach(i -> values[i] = Float.parseFloat(numbers[i]));
        assertThat(brain.signal("e").values()).containsExactly(values, within(1e-5f));
    }

    @Test
    void timedInputsAndDelaysKeepToTheTick() {
        Architecture brain = Brains.of("""
                pulse: {type: timed, gain: 3, on: [[20ms, 30ms], [50ms, 50ms]]}
                late: {type: delay, from: pulse, by: 20ms}
                """);
        assertThat(IntStream.range(0, 8)
                        .map(i -> (int) stepped(brain, 1).signal("late").get()))
                .containsExactly(0, 0, 0, 3, 3, 0, 3, 0);
    }

    @Test
    void aTraceBuildsUnderAPeakAndFadesOnlyWhileThereIsAnother() {
        Architecture brain = Brains.of("""
                peak: {type: bump, axes: {name: x, from: -0.5, to: 1.5, cells: 2}, at: 0, width: 0.1}
                past: {type: trace, from: peak, tau-build: 1s, tau-decay: 2s}
                """);
        float[] trace = stepped(brain, 100).signal("past").values();
        assertThat(trace).containsExactly(new float[] {0.634f, 0}, within(1e-3f));
        set(brain, "peak.height", 0, 500);
        assertThat(trace[0]).isCloseTo(0.634f, within(1e-3f));
        set(brain, "peak.at", 1, 0);
        set(brain, "peak.height", 1, 200);
        assertThat(trace).containsExactly(new float[] {0.233f, 0.866f}, within(1e-3f));
    }

    @Test
    void hebbianWeightsRecallWhatWasRewardedAndNothingElse() {
        Architecture brain = Brains.of("""
                cue: {type: bump, axes: &x {name: x, from: -0.5, to: 1.5, cells: 2}, at: 0, width: 0.1}
                seen: {type: bump, axes: *x, at: 1, width: 0.1}
                w: {type: hebb, from: cue, to: seen, tau: 100ms}
                """);
        set(stepped(brain, 200), "w.gate", 0, 0);
        set(brain, "cue.at", 1, 200);
        assertThat(brain.signal("w").values()).containsExactly(0, 0);
        assertThat(brain.signal("w.reverse").values()).containsExactly(new float[] {1, 0}, within(1e-4f));
        set(brain, "seen.height", 0, 0);
        set(brain, "cue.at", 0, 1);
        assertThat(brain.signal("w").values()).containsExactly(new float[] {0, 1}, within(1e-4f));
    }

    @Test
    void correlatedNoiseHasTheCorrelationOfItsWidth() {
        float[] noise = stepped(
                        Brains.of(
                                "n: {type: noise, strength: 1, width: 3, axes: {name: x, from: 0, to: 60000, cells: 60000}}"),
                        1)
                .signal("n")
                .values();
        IntToDoubleFunction covariance = lag -> IntStream.range(0, 59_000)
                .mapToDouble(i -> noise[i] * noise[i + lag])
                .average()
                .orElseThrow();
        assertThat(covariance.applyAsDouble(0)).isCloseTo(100 / (6 * Math.sqrt(Math.PI)), within(0.5));
        assertThat(covariance.applyAsDouble(6) / covariance.applyAsDouble(0)).isCloseTo(0.368, within(0.03));
    }

    @Test
    void aDrivenParameterActsAsThatNumberWould() {
        String field = """
                v: {type: constant, value: 9}
                s: {type: bump, axes: &x {name: x, from: 0, to: 60, cells: 60}, at: 9, width: V, height: 8}
                u: {type: field, axes: *x, tau: T, beta: V, inputs: {from: s, spread: V}, kernel: {excite: {strength: V, width: V}}}
                """;
        Architecture driven = Brains.of(field.replace("V", "{from: v}").replace("T", "{from: v}"));
        ByteBuffer start = driven.state().snapshot();
        stepped(driven, 3).state().restore(start);
        set(driven, "v.value", 2, 50);
        Architecture fixed = stepped(Brains.of(field.replace("V", "2").replace("T", "2s")), 50);
        assertThat(driven.signal("u.activation").values())
                .containsExactly(fixed.signal("u.activation").values(), within(1e-6f));
    }

    @Test
    void noElementAllocates() {
        Architecture brain = Brains.of(SOURCES + """
                wobble: {type: noise, strength: 0.01}
                v: {type: sum, inputs: [one, wobble]}
                a: {type: interaction, from: grid, excite: {strength: 1, width: {from: v}}, inhibit: {strength: 1, width: 1, shift: 1}}
                b: {type: convolution, from: a, kernel: grid, thread: true, every: 2}
                c: {type: shift, from: b, by: [{from: v}, 0]}
                d: {type: contract, from: c, keep: x, by: max}
                e: {type: hebb, from: d, to: line}
                f: {type: trace, from: e}
                g: {type: delay, from: f, by: 30ms}
                h: {type: timed, from: g, on: [[0, 1s]]}
                i: {type: transfer, from: line, output: logarithm}
                j: {type: noise, axes: *x, strength: 1, width: 1}
                k: {type: resample, from: j, axes: *y}
                l: {type: matrix, from: k, values: [1, 2]}
                m: {type: behaviour, task: one, satisfied-by: l}
                """);
        brain.warmUp(KernelChoice.VECTOR, brain::step, note -> {});
        // The JIT allocates a class's string constants once, when it first optimises it, so a window may be unlucky.
        long allocated = -1;
        for (int window = 0; window < 4 && allocated != 0; window++) {
            long before = ThreadMeter.allocatedBytes();
            stepped(brain, 2000);
            allocated = ThreadMeter.allocatedBytes() - before;
        }
        assertThat(allocated).isZero();
    }
}
