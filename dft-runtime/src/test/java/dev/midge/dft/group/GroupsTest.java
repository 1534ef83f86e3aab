package dev.midge.dft.group;

import static dev.midge.dft.Brains.set;
import static dev.midge.dft.Brains.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.dft.Brains;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.engine.Architecture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupsTest {
    private static final String SWITCHES = """
            task: {type: constant, value: 1}
            a: {type: constant, value: 0}
            b: {type: constant, value: 0}
            """;

    private static List<String> on(Architecture brain, String... names) {
        return Stream.of(names).filter(name -> brain.signal(name).get() > 0.5).toList();
    }

    @Test
    void aGroupIsUsedManyTimesAndInsideAnother() {
        Architecture brain = Brains.of(
                SWITCHES + "p: {type: scale, from: task}\nq: {type: twice, from: p/out, by: 3}",
                "groups.scale={parameters: {from: , by: 2}, brain: {out: {type: gain, from: $from, gain: $by}}}",
                "groups.twice={parameters: {from: , by: }, brain: {x: {type: scale, from: $from, by: $by}, y: {type: scale, from: ./x/out, by: $by}}}");
        assertThat(stepped(brain, 1).signal("q/y/out").get()).isEqualTo(18);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {type: g}             | {parameters: {n: }, brain: {x: {type: constant, value: $n}}}  | needs 'n'
            {type: g, m: 1}       | {parameters: {n: 1}, brain: {x: {type: constant, value: $n}}} | no g parameter 'm'
            {type: g}             | {brain: {x: {type: constant, value: $n}}}                     | no parameter 'n'
            {type: g}             | {brain: {x: {type: g}, y: {type: g}}}                         | use itself?
            {type: g, n: [1, 1]}  | {parameters: {n: }, brain: {x: {type: g, n: [$n, $n, $n, $n, $n, $n, $n, $n, $n]}}} | limit of
            """)
    void aBadGroupIsRefused(String use, String group, String message) {
        assertThatThrownBy(() -> Brains.of("use: " + use, "groups.g=" + group))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPeakDetectorFollowsAPeakOfAnyWidth() {
        Architecture brain = Brains.of("""
                u: {type: bump, axes: {name: x, from: -0.5, to: 49.5, cells: 50}, at: 9, width: 50, height: 0.3}
                peak: {type: peak-detector, from: u}
                """);
        assertThat(on(stepped(brain, 100), "peak/node")).isEmpty();
        set(brain, "u.width", 0.1, 0);
        set(brain, "u.height", 1, 100);
        assertThat(on(brain, "peak/node")).hasSize(1);
        set(brain, "u.height", 0, 100);
        assertThat(on(brain, "peak/node")).isEmpty();
    }

    @Test
    void behavioursRunInTheOrderThatAPreconditionSets() {
        String yaml = SWITCHES + """
                reach: {type: behaviour, task: task, satisfied-by: a}
                wait: {type: precondition, task: task, until: reach/done}
                grasp: {type: behaviour, task: task, satisfied-by: b, held-by: wait/node}
                """;
        Architecture brain = Brains.of(yaml);
        String[] intentions = {"reach/intention", "grasp/intention"};
        for (int i = 0; i < 200; i++) {
            assertThat(on(stepped(brain, 1), "grasp/intention")).isEmpty();
        }
        assertThat(on(brain, intentions)).containsExactly("reach/intention");
        set(brain, "a.value", 1, 100);
        set(brain, "a.value", 0, 200);
        assertThat(on(brain, intentions)).containsExactly("grasp/intention");
        set(brain, "b.value", 1, 100);
        set(brain, "b.value", 0, 200);
        assertThat(on(brain, intentions)).isEmpty();
        set(brain, "task.value", 0, 200);
        set(brain, "task.value", 1, 200);
        assertThat(on(brain, intentions)).as("a new task starts afresh").containsExactly("reach/intention");
        assertThat(on(stepped(Brains.of(yaml, "brain.grasp.held-by="), 200), intentions))
                .hasSize(2);
    }

    @Test
    void aSuppressedBehaviourGivesWayAndComesBack() {
        Architecture brain = Brains.of(SWITCHES + """
                yield: {type: suppression, task: task, by: a}
                cruise: {type: behaviour, task: task, satisfied-by: b, held-by: yield/node}
                """);
        assertThat(on(stepped(brain, 200), "cruise/intention")).hasSize(1);
        set(brain, "a.value", 1, 100);
        assertThat(on(brain, "cruise/intention")).isEmpty();
        set(brain, "a.value", 0, 100);
        assertThat(on(brain, "cruise/intention")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 100, 2000})
    void serialOrderMovesOnOncePerPulseHoweverLongEachLasts(int steps) {
        Architecture brain = Brains.of(SWITCHES + "s: {type: serial-order, positions: 4, task: task, next: a}");
        String[] positions = {"s/1", "s/2", "s/3", "s/4"};
        for (int round = 0; round < 2; round++) {
            set(brain, "task.value", 1, 100 + steps);
            for (String position : positions) {
                assertThat(on(brain, positions)).containsExactly(position);
                set(brain, "a.value", 1, steps);
                set(brain, "a.value", 0, 100 + steps);
            }
            assertThat(on(brain, positions)).isEmpty();
            set(brain, "task.value", 0, 100);
        }
    }
}
