package dev.midge.actuators.mixer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.ArchitectureBuilder;
import dev.midge.dft.Architectures;
import dev.midge.dft.engine.Architecture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixersTest {
    @ParameterizedTest
    @CsvSource({"1, 0.5, 0.5, 0.75", "0.25, 3, 1, 0.25", "-1, 1, -1, -0.5"})
    void aCarKeepsItsSteeringAndEasesItsThrottle(float forward, float turn, float steering, float throttle) {
        Architecture brain = Architectures.builder("10ms")
                .type(Mixers.TYPES.get(2))
                .add("f", "constant", Map.of("value", forward))
                .add("t", "constant", Map.of("value", turn))
                .add("m", "steering-mixer", Map.of("forward", "f", "turn", "t"))
                .build();
        brain.step();
        assertThat(List.of(
                        brain.signal("m.steering").get(),
                        brain.signal("m.throttle").get()))
                .containsExactly(steering, throttle);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.25, 0.75, 0.25", "1, 0.25, 1, 0.5", "-1, 0.25, -0.5, -1", "1, -3, -1, 1"})
    void theTurnIsKeptWhenTheMotorsSaturate(float forward, float turn, float left, float right) {
        ArchitectureBuilder builder = Architectures.builder("10ms");
        Mixers.TYPES.forEach(builder::type);
        Architecture brain = builder.add("f", "constant", Map.of("value", forward))
                .add("t", "constant", Map.of("value", turn))
                .add("m", "blimp-mixer", Map.of("forward", "f", "turn", "t", "climb", "t"))
                .build();
        brain.step();
        assertThat(List.of(
                        brain.signal("m.left").get(),
                        brain.signal("m.right").get(),
                        brain.signal("m.lift").get()))
                .containsExactly(left, right, Math.max(-1, turn));
    }
}
