package dev.midge.dft.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.Architectures;
import dev.midge.dft.engine.Architecture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteeringElementsTest {
    private static Architecture stepped(String brain, String... overrides) {
        Architecture architecture = Architectures.parse("format: 1\nstep: 10ms\nbrain:\n" + brain.indent(2), overrides);
        architecture.step();
        return architecture;
    }

    @Test
    void aRowOfSensorsIsLaidOnARingAndTurned() {
        Architecture brain = stepped("""
        a: {type: sum, offset: 4}
        b: {type: sum, offset: 8}
        row: {type: stack, of: [a, b], axes: {name: x, from: -90deg, to: 90deg, cells: 2}}
        ring: {type: resample, from: row, axes: {name: x, from: -180deg, to: 180deg, cells: 8, wrap: true}}
        turned: {type: shift, from: ring, by: 157.5deg}
        """);
        assertThat(brain.signal("ring").values()).containsExactly(new float[] {0, 0, 4, 5, 7, 8, 0, 0}, within(1e-5f));
        assertThat(brain.signal("turned").values())
                .containsExactly(new float[] {7.5f, 4, 0, 0, 0, 2, 4.5f, 6}, within(1e-5f));
    }

    @ParameterizedTest
    @CsvSource({"-15deg, 345deg, 1, 30", "-15deg, 345deg, 11, -30", "-195deg, 165deg, 8, 60", "-195deg, 165deg, 6, 0"})
    void theRepellerFollowsItsEquation(String from, String to, int cell, double degrees) {
        Architecture brain = stepped(
                """
        seen: {type: pattern, values: [9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9], axes: {name: x, cells: 12}}
        away: {type: repeller, from: seen, strength: 5/s, decay: 20cm, radius: 10cm}
        """, "brain.seen.values." + cell + "=0.3", "brain.seen.axes.from=" + from, "brain.seen.axes.to=" + to);
        double bearing = Math.toRadians(degrees);
        double width = StrictMath.atan(StrictMath.tan(Math.toRadians(15)) + 0.1 / 0.4);
        assertThat((double) brain.signal("away").get())
                .isCloseTo(
                        -5
                                * StrictMath.exp(-0.3 / 0.2)
                                * bearing
                                * StrictMath.exp(-bearing * bearing / (2 * width * width)),
                        within(1e-6));
    }
}
