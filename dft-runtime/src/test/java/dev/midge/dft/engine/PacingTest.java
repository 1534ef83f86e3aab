package dev.midge.dft.engine;

import static dev.midge.dft.Brains.set;
import static dev.midge.dft.Brains.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.dft.Brains;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PacingTest {
    private static final String LOOP = """
            one: {type: constant, value: 1}
            heavy: {type: field, every: 2, thread: true, noise: 0.1, resting-level: -1, inputs: [{from: light, gain: 2}],
              axes: [{name: y, from: 0, to: 40, cells: 40}, {name: x, from: 0, to: 40, cells: 40}], kernel: {excite: {strength: 3, width: 2}}}
            mean: {type: contract, from: heavy, by: mean}
            light: {type: node, noise: 0.1, inputs: [{from: one, gain: 6}, {from: mean, gain: -3}]}
            """;

    private static IntStream ticks(String keys) {
        Architecture brain =
                Brains.of("one: {type: constant, value: 100}\nt: {type: integrator, from: one, " + keys + "}");
        return IntStream.range(0, 9)
                .map(i -> Math.round(stepped(brain, 1).signal("t").get()));
    }

    @Test
    void aSlowElementTakesLongStepsAndAThreadedOneHandsOverATurnLater() {
        assertThat(ticks("every: 3")).containsExactly(0, 0, 3, 3, 3, 6, 6, 6, 9);
        assertThat(ticks("every: 3, thread: true")).containsExactly(0, 0, 0, 0, 0, 3, 3, 3, 6);
    }

    @Test
    void aTimeConstantMustSuitTheLongerStep() {
        assertThatThrownBy(() -> Brains.of("n: {type: node, every: 5}")).hasMessageContaining("at least 200ms");
    }

    @Test
    void aSecondThreadChangesNoBitEvenAcrossLiveChangesAndKeyframes() {
        Architecture alone = Brains.of(LOOP);
        Architecture threaded = Brains.of(LOOP);
        threaded.startThreads();
        for (int round = 0; round < 200; round++) {
            set(alone, "heavy.resting-level", -1 - round % 3, round % 5);
            set(threaded, "heavy.resting-level", -1 - round % 3, round % 5);
            assertThat(threaded.signal("light.activation").get())
                    .isEqualTo(alone.signal("light.activation").get());
        }
        Architecture resumed = Brains.of(LOOP);
        resumed.state().restore(threaded.state().snapshot());
        assertThat(stepped(resumed, 9).state().snapshot())
                .isEqualTo(stepped(alone, 9).state().snapshot());
    }
}
