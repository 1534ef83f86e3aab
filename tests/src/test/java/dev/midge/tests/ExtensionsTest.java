package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.engine.ElementType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Learned weights, and element types from a user's jar. */
class ExtensionsTest {
    private static final String LEARNER = """
            format: 1
            step: 10ms
            brain:
              cue: {type: constant, value: 1}
              seen: {type: bump, axes: &x {name: x, from: 0, to: 3, cells: 3}, at: 1, width: 1}
              link: {type: hebb, from: cue, to: seen}
              past: {type: trace, from: seen}
              recall: {type: field, axes: *x, tau: 40ms, resting-level: 0, inputs: [link, past]}
            """;

    @TempDir
    Path folder;

    private Midge.Result step(int steps, Object... more) throws Exception {
        return Midge.run(
                folder,
                Stream.concat(Stream.of("step", "a.yaml", "--kernels", "plain", "--steps", steps), Stream.of(more))
                        .toArray());
    }

    @Test
    void learningGoesOnFromSavedWeightsAsIfItHadNeverStopped() throws Exception {
        Files.writeString(folder.resolve("a.yaml"), LEARNER);
        step(100, "--save-weights", "whole.yaml").succeeded();
        step(
                        50,
                        "--weights",
                        Project.ROOT.resolve("tests/fixtures/weights-format-1.yaml"),
                        "--save-weights",
                        "resumed.yaml")
                .succeeded();
        assertThat(folder.resolve("resumed.yaml")).hasSameTextualContentAs(folder.resolve("whole.yaml"));
        assertThat(step(1, "--weights", "whole.yaml", "--set", "brain.seen.axes.cells=4")
                        .err())
                .contains("whole.yaml:", "needs 4 numbers, but has 3");
    }

    @Test
    void theElementTypeOfTheDocsIsLoadedFromAJar() throws Exception {
        String page = Files.readString(Project.ROOT.resolve("docs/reference/toolbox.md"));
        Files.writeString(
                folder.resolve("Square.java"), page.split("```java", -1)[1].split("```", -1)[0]);
        Files.writeString(
                Files.createDirectories(folder.resolve("classes/META-INF/services"))
                        .resolve(ElementType.class.getName()),
                "Square");
        Midge.other(
                        folder,
                        Project.tool("javac"),
                        "-proc:none",
                        "-cp",
                        Project.ROOT.resolve("workbench/target/midge/lib") + "/*",
                        "-d",
                        "classes",
                        "Square.java")
                .succeeded();
        Midge.other(folder, Project.tool("jar"), "cf", "mine.jar", "-C", "classes", ".")
                .succeeded();
        Files.writeString(
                folder.resolve("a.yaml"),
                "{format: 1, step: 25ms, brain: {c: {type: constant, value: 6}, s: {type: square, from: c}, n: {type: node, resting-level: 0, inputs: s}}}");
        assertThat(step(1).refusal()).contains("no type 'square'");
        assertThat(Midge.start(folder, Map.of("MIDGE_PLUGINS", "mine.jar"), "step", "a.yaml", "--steps", 1)
                        .finish()
                        .succeeded()
                        .out())
                .startsWith("1,n,9");
        assertThat(Midge.start(folder, Map.of("MIDGE_PLUGINS", "gone.jar"), "check", "a.yaml")
                        .finish()
                        .refusal())
                .contains("gone.jar");
    }
}
