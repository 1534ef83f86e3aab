package dev.midge.camera.studies.hofman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.camera.VisionElements;
import dev.midge.dft.ArchitectureBuilder;
import dev.midge.dft.Architectures;
import dev.midge.dft.engine.Architecture;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeuronGroupTest {
    private static final int SIDE = 6;

    /** With a number {@code x} and a small {@code picture} as its inputs. */
    private static Architecture brain(String type, Map<String, ?> keys) {
        ArchitectureBuilder builder = Architectures.builder("10ms")
                .input("x")
                .input(
                        "picture",
                        ArchitectureBuilder.axis("y", 0, SIDE, SIDE, false),
                        ArchitectureBuilder.axis("x", 0, SIDE, SIDE, false));
        VisionElements.TYPES.forEach(builder::type);
        return builder.add("it", type, keys).build();
    }

    private static float[] answers(Architecture brain, float... inputs) {
        float[] outputs = new float[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            brain.signal("x").set(inputs[i]);
            brain.step();
            outputs[i] = brain.signal("it").get();
        }
        return outputs;
    }

    private static float[] answerToDot(Map<String, ?> synapse, int row, int column) {
        Architecture brain = brain("linear-threshold", Map.of("inputs", List.of(synapse)));
        brain.signal("picture").values()[row * SIDE + column] = 1;
        brain.step();
        return brain.signal("it").values();
    }

    @Test
    void aLinearNeuronKeepsItsPotentialAndPassesItFromTheThresholdOn() {
        Architecture brain = brain("linear-threshold", Map.of("inputs", "x", "persistence", 0.5, "threshold", 1.5));
        assertThat(answers(brain, 1, 1, 1, 0, 2)).containsExactly(0, 1.5f, 1.75f, 0, 2.4375f);
    }

    @Test
    void aSpikeEmptiesTheNeuron() {
        Architecture brain =
                brain("integrate-and-fire", Map.of("inputs", "x", "persistence", 1, "threshold", 3, "spike", 5));
        assertThat(answers(brain, 1, 1, 2, 1, 1, 1)).containsExactly(0, 0, 5, 0, 0, 5);
    }

    @Test
    void aShuntDividesWhatADelayLineDelivers() {
        Architecture brain = brain(
                "linear-threshold",
                Map.of("inputs", List.of(Map.of("from", "x", "delay", 2, "gain", 3)), "shunt", "x"));
        assertThat(answers(brain, 8, 4, 2, 0, 1)).containsExactly(0, 0, 12, 0, 6);
    }

    @Test
    void aCycleIsOneSampleOfItsSensor() {
        Architecture brain = brain("linear-threshold", Map.of("inputs", "x", "persistence", 1, "cycle", "picture"));
        brain.signal("picture").stamp(1);
        assertThat(answers(brain, 1, 1, 1)).containsExactly(1, 1, 1);
        brain.signal("picture").stamp(2);
        assertThat(answers(brain, 1, 1)).containsExactly(2, 2);
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY})
    void aBrokenInputIsNotHiddenFromTheGuard(float input) {
        Architecture brain = brain("integrate-and-fire", Map.of("inputs", "x"));
        answers(brain, input, 1);
        assertThat(brain.firstNonFinite()).isNotNegative();
    }

    @ParameterizedTest
    @CsvSource({
        "1, -2, 0, 2, 3, 3, 1",
        "0, 0, 1, 0, 2, 0, 3",
        "0, 0, 1, 2, 5, 3, 5",
        "0, 0, 1, 5, 3, 5, 2",
        "0, 0, 1, 3, 0, 2, 0"
    })
    void aSynapseShiftsAndTurns(int down, int right, int turn, int row, int column, int toRow, int toColumn) {
        float[] expected = new float[SIDE * SIDE];
        expected[toRow * SIDE + toColumn] = 1;
        assertThat(answerToDot(Map.of("from", "picture", "shift", List.of(down, right), "turn", turn), row, column))
                .containsExactly(expected);
    }

    @Test
    void aWindowEndsAtThePicturesBorder() {
        assertThat(answerToDot(Map.of("from", "picture", "reach", 1), 0, 0))
                .startsWith(1 / 4f, 1 / 6f, 0, 0, 0, 0, 1 / 6f, 1 / 9f, 0);
    }

    @Test
    void aTieHasOneWinnerAndSilenceNone() {
        Architecture brain = brain("winner-takes-all", Map.of("from", "picture"));
        brain.step();
        assertThat(brain.signal("it").values()).containsOnly(0);
        System.arraycopy(new float[] {1, 2, 2}, 0, brain.signal("picture").values(), 0, 3);
        brain.step();
        assertThat(brain.signal("it").values()).startsWith(0, 1).containsOnlyOnce(1);
        brain.signal("picture").values()[0] = 2;
        brain.step();
        assertThat(brain.signal("it").values())
                .as("the winner stays")
                .startsWith(0, 1)
                .containsOnlyOnce(1);
    }

    @ParameterizedTest
    @CsvSource({"2, 0, 0, 2", "0, -3, 90, 3", "-1, 1, -135, 1.414"})
    void aReichardtArrayTellsTheCamerasTravel(int down, int right, double degrees, double speed) {
        Architecture brain = brain("reichardt", Map.of("from", "picture"));
        float[] picture = brain.signal("picture").values();
        picture[2 * SIDE + 3] = 1;
        brain.step();
        assertThat(brain.signal("it.response").get()).isZero();
        Arrays.fill(picture, 0);
        picture[(2 + down) * SIDE + 3 + right] = 1;
        brain.step();
        assertThat(Math.toDegrees(brain.signal("it.direction").get())).isCloseTo(degrees, within(1e-3));
        assertThat((double) brain.signal("it.speed").get()).isCloseTo(speed, within(1e-3));
    }

    @Test
    void whatCannotBeWiredIsRefused() {
        assertThatThrownBy(() -> brain("linear-threshold", Map.of("inputs", List.of(Map.of("from", "x", "reach", 1)))))
                .hasMessageContaining("need a picture");
        assertThatThrownBy(() -> brain("linear-threshold", Map.of("inputs", List.of("x", "picture"))))
                .hasMessageContaining("shape mismatch");
        assertThatThrownBy(() -> brain(
                        "linear-threshold",
                        Map.of("inputs", Collections.nCopies(256, Map.of("from", "picture", "delay", 1000)))))
                .hasMessageContaining("limit of 8000000 cells");
        assertThatThrownBy(() -> brain("reichardt", Map.of("from", "picture", "spans", 5)))
                .hasMessageContaining("at least 7 pixels");
    }
}
