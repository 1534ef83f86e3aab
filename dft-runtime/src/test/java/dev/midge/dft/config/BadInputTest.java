package dev.midge.dft.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.midge.dft.Architectures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
    private static final String GOOD = """
            format: 1
            step: 20ms
            brain:
              flow: {type: constant, value: 1}
              course:
                type: field
                axes: [{name: bearing, from: -180deg, to: 180deg, cells: 72, wrap: true}]
                tau: 100ms
                inputs:
                  - {from: flow, bump: 20deg, gain: 6}
              steer: {type: attractor, from: course}
            """;

    @TempDir
    Path folder;

    private static List<String> problems(Runnable load) {
        return catchThrowableOfType(BadInputException.class, load::run).problems();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            from: flow,  | from: flwo,       | yaml:10: no element 'flwo'; did you mean 'flow'?
            from: flow,  | from: flow.x,     | yaml:10: 'flow' has no output 'x'; choose from output
            tau: 100ms   | tua: 100ms        | yaml:8: no field key 'tua'; did you mean 'tau'?
            axes:        | Axes:             | yaml:7: no field key 'Axes'; did you mean 'axes'?
            type: field  | type: feild       | yaml:6: no type 'feild'; did you mean 'field'?
            tau: 100ms   | tau: 100deg       | yaml:8: brain.course.tau is '100deg', but must be a time (s, ms, us, min, h)
            tau: 100ms   | tau: 100          | yaml:8: brain.course.tau is '100', but must be a time
            tau: 100ms   | tau: 0,1s         | yaml:8: brain.course.tau is '0,1s'; write numbers with a decimal point
            gain: 6      | gain: 6,5         | yaml:10: stray '5' after a comma
            tau: 100ms   | tau:              | yaml:8: brain.course.tau needs a single value, but is empty
            tau: 100ms   | tau: 50ms         | yaml:8: brain.course.tau is '50ms', too short for a step of 20ms; make it at least 80ms
            bump: 20deg  | bump: 2m          | yaml:10: brain.course.inputs.0.bump is '2m', but must be an angle
            value: 1     | value: .nan       | yaml:4: brain.flow.value is '.nan', which is no number
            value: 1     | value: 1e999      | yaml:4: brain.flow.value is '1e999', beyond the limit
            from: course | from: flow        | yaml:11: brain.steer.from has a shape mismatch
            from: flow,  | from: course,     | yaml:10: shape mismatch: 'course' is [bearing: 72 cells from -180deg to 180deg]
            cells: 72    | cells: 7.5        | yaml:7: brain.course.axes.0.cells is '7.5', but must be a whole number
            to: 180deg   | to: -180deg       | yaml:7: brain.course.axes.0.to is '-180deg', but must be above -180deg
            steer:       | flow:             | yaml:11: 'flow' is already set at yaml:4
            step: 20ms   | step:\u00a020ms  | yaml:2: YAML does not allow a no-break space
            format: 1    | format: 2         | yaml:1: format '2' is not known
            wrap: true}] | wrap: true}       | yaml:8: not valid YAML
            {type: constant, value: 1} | {type: gain, from: flow, gain: 1} | yaml:4: brain.flow is in a loop
            """)
    void oneMistakeGetsOneMessage(String good, String bad, String message) {
        assertThat(problems(() -> Architectures.parse(GOOD.replace(good, bad))))
                .singleElement()
                .asString()
                .startsWith(message);
    }

    @Test
    void severalMistakesAreListedTogether() {
        String yaml = GOOD.replace("tau: 100ms", "tau: 1m")
                .replace("value: 1", "valeu: 1")
                .replace("from: course", "from: curse");
        assertThat(problems(() -> Architectures.parse(yaml))).hasSize(3);
    }

    @Test
    void tooManyCellsAreRefusedBeforeTheyAreAllocated() {
        String axes = Stream.of("a", "b", "c", "d")
                .map(name -> "{name: " + name + ", from: 0, to: 1, cells: 65536}")
                .toList()
                .toString();
        assertThat(problems(() -> Architectures.parse(GOOD, "brain.huge={type: field, axes: " + axes + "}")))
                .singleElement()
                .asString()
                .contains("brain.huge", "the limit is 8,000,000");
    }

    @Test
    void theParserHasLimits() throws IOException {
        assertThatThrownBy(() -> Architectures.parse("[".repeat(100_000))).hasMessageContaining("limit of 32 levels");
        String bomb = IntStream.range(0, 12)
                .mapToObj(i -> "k%d: &a%1$d [%s]".formatted(i, i == 0 ? "x" : ("*a" + (i - 1) + ", ").repeat(9)))
                .collect(Collectors.joining("\n"));
        assertThatThrownBy(() -> Architectures.parse(bomb)).hasMessageContaining("limit of 250000 values");
        Path large = Files.writeString(folder.resolve("large.yaml"), "#".repeat(5 << 20));
        assertThatThrownBy(() -> Architectures.load(large)).hasMessageContaining("limit of 4 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void filesAreReadAsWindowsSavesThem(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            String text = mark + GOOD.replace("value: 1", "value: 90\u00b0").replace("\n", "\r\n");
            Path file = Files.write(folder.resolve("a.yaml"), text.getBytes(charset));
            assertThat(Architectures.load(file).signal("flow").get()).isEqualTo((float) (Math.PI / 2));
        }
    }

    @Test
    void includesMergeAndNameTheirOwnFile() throws IOException {
        Path base = Files.writeString(folder.resolve("base.yaml"), GOOD);
        Path top = Files.writeString(
                folder.resolve("top.yaml"), "format: 1\ninclude: base.yaml\nbrain: {flow: {value: 3}}");
        assertThat(Architectures.load(top).signal("flow").get()).isEqualTo(3);
        assertThat(Architectures.load(top, "brain.flow.value=4").signal("flow").get())
                .isEqualTo(4);
        Files.writeString(base, GOOD.replace("100ms", "1kg"));
        assertThatThrownBy(() -> Architectures.load(top)).hasMessageStartingWith(base + ":8:");
        Files.writeString(base, "format: 1\ninclude: top.yaml");
        assertThatThrownBy(() -> Architectures.load(top)).hasMessageContaining("includes itself");
        Files.delete(base);
        assertThatThrownBy(() -> Architectures.load(top)).hasMessageStartingWith(top + ":2: cannot include");
    }

    @Property(tries = 3000, seed = "1")
    void aMutatedFileLoadsOrIsRefusedInWords(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(GOOD);
        String alphabet = "{}[]:,-&*!|>'\"\\#%@?.\n\t 019e\0\uD800";
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(4),
                    random.nextInt(4) == 0 ? "" : "" + alphabet.charAt(random.nextInt(alphabet.length())));
        }
        try {
            Architectures.parse(text.toString()).step();
        } catch (BadInputException refusal) {
            assertThat(refusal.problems()).allMatch(problem -> problem.startsWith("yaml"));
        }
    }
}
