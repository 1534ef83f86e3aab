package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.engine.ElementType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextLogTest {
    private static final String CONFIG = """
            format: 1
            step: 20ms
            brain: {go: {type: constant, value: 1}}
            outputs: {left: {from: go}}
            hardware: {left: {device: esc, pwm: 0, arming: 0}}
            failsafes: {overruns: warn}
            """;

    /** An element whose own thread dies once the vehicle is armed. */
    private static final String DYING = """
            import dev.midge.dft.config.*;
            import dev.midge.dft.engine.*;
            import java.util.List;
            public class Dying implements ElementType {
                public Schema schema() { return new Schema("dying", ""); }
                public List<Port> outputs(Settings settings, java.util.function.Function<Reference, dev.midge.dft.signal.Shape> shapes) { return Port.scalars("output"); }
                public Element create(Settings settings, Wiring wiring) {
                    new Thread(() -> {
                        while (!new java.io.File("die").exists()) { java.util.concurrent.locks.LockSupport.parkNanos(10_000_000); }
                        throw new IllegalStateException("of old age");
                    }, "mortal").start();
                    return kernels -> {};
                }
            }""";

    @TempDir
    Path folder;

    private FakeBoard board;

    @BeforeEach
    void makeBoard() throws IOException {
        board = FakeBoard.in(folder);
        Files.writeString(folder.resolve("a.yaml"), CONFIG);
    }

    @Test
    void aThreadThatDiesStopsTheVehicleAndIsInTheTextLogWithTheLibrariesMessages() throws Exception {
        Files.writeString(folder.resolve("Dying.java"), DYING);
        Files.writeString(
                Files.createDirectories(folder.resolve("classes/META-INF/services"))
                        .resolve(ElementType.class.getName()),
                "Dying");
        Midge.other(
                        folder,
                        Project.tool("javac"),
                        "-proc:none",
                        "-cp",
                        Midge.COMMAND.resolveSibling("../lib") + "/*",
                        "-d",
                        "classes",
                        "Dying.java")
                .succeeded();
        try (Midge run = Midge.start(
                folder,
                Map.of("MIDGE_PLUGINS", "classes"),
                "run",
                "a.yaml",
                "--sysfs",
                board.pwm().root(),
                "--arm",
                "--kernels",
                "plain",
                "--set",
                "brain.d=dying")) {
            run.await(() -> board.moving("blimp"));
            Files.createFile(folder.resolve("die"));
            run.await(() -> run.said().contains("\nstopped"));
            assertThat(board.moving("blimp")).isFalse();
            run.process.destroy();
            assertThat(run.finish().err())
                    .contains("the thread mortal has ended")
                    .doesNotContain("\tat ", "Detected board");
        }
        assertThat(folder.resolve("logs/midge-0.log"))
                .content()
                .contains(
                        "ERROR [mortal]",
                        "of old age",
                        "\tat Dying",
                        "Detected board",
                        "WARN [midge-reporter] stopped",
                        "log written to");
    }

    @Test
    void underJournaldEachLineHasItsPriority() throws Exception {
        String script = "export JOURNAL_STREAM=$(stat -Lc %d:%i /proc/self/fd/2); exec \"$0\" check missing.yaml";
        assertThat(Midge.other(folder, "bash", "-c", script, Midge.COMMAND).refusal())
                .startsWith("<3>missing.yaml");
    }

    @Test
    @Tag("campaign")
    void aTerminalThatTakesNothingHoldsUpNeitherArmingNorStopping() throws Exception {
        // The pipe is filled once Java's own warning is in it, and is never read.
        String script = """
                mkfifo pipe; exec 3<>pipe
                (head -n 1 <&3; timeout 5 cat /dev/zero >&3; touch full) &
                exec "$0" run a.yaml --sysfs pwm --kernels plain 2>&3""";
        try (Midge run = new Midge(folder, Map.of(), List.of("bash", "-c", script, Midge.COMMAND))) {
            run.await(() ->
                    Files.exists(folder.resolve("full")) && board.order("arm").status() == 0);
            run.await(() -> board.moving("blimp"));
            board.order("disarm").succeeded();
            assertThat(board.moving("blimp")).isFalse();
            board.order("quit").succeeded();
            run.finish().succeeded();
        }
    }
}
