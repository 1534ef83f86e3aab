package dev.midge.dft.engine;

import static dev.midge.dft.Brains.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.ArchitectureBuilder;
import dev.midge.dft.Architectures;
import dev.midge.dft.Brains;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final List<String> LINES = List.of(
            "A: {type: node, noise: 0.3, self-excitation: 4, inputs: [D, {from: C, gain: -3}]}",
            "B: {type: node, noise: 0.3, resting-level: -1, inputs: [{from: A, gain: 2}]}",
            "C: {type: gain, from: B, gain: 2}",
            "D: {type: constant, value: 5}",
            "E: {type: field, noise: 0.1, axes: {name: x, from: 0, to: 9, cells: 20}, inputs: {from: C, bump: 1, gain: 9}}",
            "F: {type: field, noise: 0.1, axes: {name: x, from: 0, to: 9, cells: 20}, inputs: {from: C, bump: 1, gain: 8}}",
            "G: {type: attractor, from: E}",
            "H: {type: integrator, from: G}");

    private static Architecture brain(List<String> lines) {
        return Brains.of(String.join("\n", lines));
    }

    @Property(tries = 30, seed = "1")
    void resultsDependOnNeitherOrderNorNames(@ForAll long seed) {
        List<String> names = new ArrayList<>(List.of("p", "q", "r", "s", "t", "u", "v", "w"));
        Collections.shuffle(names, new Random(seed));
        List<String> lines = new ArrayList<>(LINES);
        lines.replaceAll(line -> Pattern.compile("[A-H]")
                .matcher(line)
                .replaceAll(name -> names.get(name.group().charAt(0) - 'A')));
        Collections.shuffle(lines, new Random(seed + 1));
        Architecture original = stepped(brain(LINES), 100);
        Architecture shuffled = stepped(brain(lines), 100);
        for (int i = 0; i < names.size(); i++) {
            assertThat(shuffled.signal(names.get(i)).values())
                    .containsExactly(
                            original.signal(Character.toString('A' + i)).values());
        }
    }

    @Test
    void aChainPassesInOneTickAndALoopReadsThePreviousOne() {
        Architecture brain = brain(List.of(
                "z: {type: constant, value: 1}",
                "y: {type: gain, from: z, gain: 8}",
                "n: {type: node, tau: 40ms, resting-level: 0, inputs: [y, echo]}",
                "echo: {type: gain, from: n.activation, gain: 2}"));
        brain.step();
        assertThat(brain.signal("n.activation").get()).isEqualTo(2);
        assertThat(brain.signal("echo").get()).isZero();
        brain.step();
        assertThat(brain.signal("echo").get()).isEqualTo(4);
    }

    @Test
    void aRestoredStateRepeatsTheRun() {
        Architecture first = stepped(brain(LINES), 40);
        Architecture second = brain(LINES);
        second.state().restore(first.state().snapshot());
        assertThat(stepped(second, 40).state().snapshot())
                .isEqualTo(stepped(first, 40).state().snapshot());
    }

    @Test
    void aVeryLongChainNeedsNoDeepStack() {
        List<String> lines = new ArrayList<>(List.of("g9000: {type: constant, value: 7}"));
        IntStream.range(0, 9000).forEach(i -> lines.add("g" + i + ": {type: gain, gain: 1, from: g" + (i + 1) + "}"));
        assertThat(stepped(brain(lines), 1).signal("g0").get()).isEqualTo(7);
    }

    @Test
    void aLiveChangeKeepsTheLimitsOfTheFile() {
        Architecture brain = brain(LINES);
        int tau = brain.parameters().indexOf("brain.A.tau");
        assertThat(brain.setParameter(tau, 0.01f)).isFalse();
        assertThat(brain.setParameter(tau, Float.NaN)).isFalse();
        assertThat(brain.parameter(tau)).isEqualTo(0.1f);
    }

    @Test
    void theJavaApiOfTheDocsWorks() {
        Architecture brain = Architectures.builder("10ms")
                .input("bearing")
                .add(
                        "target",
                        "field",
                        Map.of(
                                "axes", ArchitectureBuilder.axis("bearing", "-180deg", "180deg", 72, true),
                                "kernel", Map.of("excite", Map.of("strength", 6, "width", "15deg"), "global", -3),
                                "inputs", Map.of("from", "bearing", "bump", "20deg", "gain", 7)))
                .add("heading", "attractor", Map.of("from", "target"))
                .build();
        brain.signal("bearing").set(1);
        assertThat(stepped(brain, 200).signal("heading").get()).isCloseTo(1, within(0.01f));
    }
}
