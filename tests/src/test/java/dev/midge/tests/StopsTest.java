package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.autopilot.AutopilotCommands;
import dev.midge.actuators.autopilot.Reading;
import dev.midge.actuators.autopilot.SetpointSender;
import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.transport.Connection;
import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The motors stop, or somebody is told that they may not have, when a part of what stops them has failed. */
class StopsTest {
    private static final String WINCH = """
            format: 1
            step: 20ms
            brain: {pull: {type: constant, value: 0.5}}
            outputs: {winch: {from: pull, range: [-1, 1]}}
            failsafes: {overruns: warn}
            hardware: {winch: {device: esc, pwm: 0, arming: 0s}}
            """;
    private static final Path GUARD = Midge.COMMAND.resolveSibling("midge-guard");

    @TempDir
    Path folder;

    private FakeBoard board;
    private ProcessHandle guard;
    private int mode;
    private boolean keepsMode;
    private boolean armed;
    private boolean airborne;
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void makeBoard() throws IOException {
        board = FakeBoard.in(folder);
        Files.writeString(folder.resolve("winch.yaml"), WINCH);
    }

    @AfterEach
    void endGuard() {
        Optional.ofNullable(guard).ifPresent(ProcessHandle::destroyForcibly);
    }

    private void freezeGuardOf(Midge run) throws Exception {
        run.await(() -> board.moving("blimp"));
        guard = run.process.children().findFirst().orElseThrow();
        Midge.other(folder, "sh", "-c", "kill -STOP " + guard.pid()).succeeded();
    }

    @Test
    void aGuardWhoseWordsCannotGetOutGoesOnGuarding() throws Exception {
        Path duty = Files.writeString(folder.resolve("duty"), "9\n");
        Files.writeString(folder.resolve("plan"), "write\t1\t" + duty + "\n");
        Midge.other(folder, "mkfifo", "terminal").succeeded();
        String start = "exec 2>terminal; dd if=/dev/zero of=terminal oflag=nonblock bs=1 2>/dev/null; exec \"$0\" plan";
        try (RandomAccessFile unread =
                        new RandomAccessFile(folder.resolve("terminal").toFile(), "rw");
                Midge watching = new Midge(folder, Map.of(), List.of("sh", "-c", start, GUARD))) {
            for (int stall = 0; stall < 2; stall++) {
                Files.writeString(duty, "9\n");
                watching.process.getOutputStream().write('\n');
                watching.process.getOutputStream().flush();
                watching.await(() -> Files.readString(duty).equals("1\n"));
            }
            assertThat(unread.read()).as("the terminal was full").isZero();
        }
    }

    @Test
    void aPlanThatCannotBeCarriedOutIsNoSuccess() throws Exception {
        Files.writeString(
                Files.createDirectory(folder.resolve("run")).resolve("1-1.plan"), "write\t1\t" + folder + "\n");
        Midge.Result stop = board.order("stop");
        assertThat(stop.status()).isOne();
        assertThat(stop.err()).contains("NOT safe", "cut its power");
        assertThat(folder.resolve("run/1-1.plan")).exists();
    }

    @Test
    @Tag("campaign")
    void aFrozenGuardStopsTheVehicleAndDoesNotOutliveIt() throws Exception {
        try (Midge run = board.run(Path.of("winch.yaml"), "--arm")) {
            freezeGuardOf(run);
            run.await(() -> run.said().contains("the guard process has ended or is frozen"));
            assertThat(board.moving("blimp")).isFalse();
            run.process.destroy();
            assertThat(run.finish().out()).contains("ended stopped");
            assertThat(folder.resolve("run")).isEmptyDirectory();
        }
    }

    @Test
    @Tag("campaign")
    void aStopCarriesOutThePlanOfAControllerThatDiedWithItsGuard() throws Exception {
        try (Midge run = board.run(Path.of("winch.yaml"), "--arm", "--set", "failsafes.guard-lost=warn")) {
            freezeGuardOf(run);
            run.process.destroyForcibly().waitFor();
            guard.destroyForcibly();
        }
        assertThat(board.order("status").err()).contains("motors may be turning");
        assertThat(board.moving("blimp")).isTrue();
        board.order("stop").succeeded();
        assertThat(board.pwm().pulse(0)).isEqualTo(FakePwm.NEUTRAL);
        assertThat(folder.resolve("run")).isDirectoryNotContaining("glob:**.plan");
    }

    @Test
    @Tag("campaign")
    void aPca9685HasOneControllerWhichSaysSoWhenItCannotStopIt() throws Exception {
        Object[] options = {
            "--arm", "--no-log", "--set", "hardware.winch.chip=pca9685", "--set", "board.pca9685.enable-pin=17"
        };
        try (Midge run = board.run(Path.of("winch.yaml"), options)) {
            run.await(() -> board.moving("blimp-pca9685"));
            assertThat(board.run(Path.of("winch.yaml"), options).finish().refusal())
                    .contains("another midge is driving it");
            run.await(() -> {
                Files.write(folder.resolve("dev/i2c-1/0x40"), new byte[0]);
                return run.said().contains("an output cannot be written");
            });
            Midge.Result stop = board.order("stop");
            assertThat(stop.status()).isOne();
            assertThat(stop.out()).contains("NOT confirmed safe");
            assertThat(board.pin(17)).isEqualTo("1");
            run.await(() -> run.said().contains("NOT confirmed safe"));
        }
    }

    /** The port's name is removed first, so that a port that was closed could not be opened again. */
    @ParameterizedTest
    @CsvSource({
        "false, 0, outputs left safe",
        "true, 1, NOT every output could be made safe: autopilot: asking it to hold"
    })
    @Tag("campaign")
    void onSigtermTheAutopilotsPortStaysOpenUntilItHolds(boolean ignoresHold, int status, String summary)
            throws Exception {
        try (Midge cable = Midge.cable(folder);
                Link copter =
                        new Link(new Connection(Url.parse("serial:" + folder.resolve("b"), Place.of("test")), true));
                Midge run = board.run(
                        Project.COPTER, "--arm", "--set", "autopilot={url: 'serial:a', timeout: 3s}", "--no-log")) {
            run.await(() -> answer(copter) && heard.contains("moving"));
            Files.delete(folder.resolve("a"));
            heard.clear();
            keepsMode = ignoresHold;
            run.process.destroy();
            cable.await(() -> answer(copter) && !run.process.isAlive());
            Midge.Result result = run.finish();
            assertThat(result.out()).contains(summary);
            assertThat(result.status()).isEqualTo(status);
        }
        assertThat(heard).containsSubsequence("still", "mode 17");
    }

    /** One round of an ArduCopter that does all at once. */
    private boolean answer(Link copter) {
        for (Message message = copter.poll(); message != null; message = copter.poll()) {
            long command = message.is(AutopilotCommands.TYPE) ? message.whole("command") : 0;
            armed |= command == AutopilotCommands.ARM;
            airborne |= command == AutopilotCommands.TAKE_OFF;
            if (command == AutopilotCommands.SET_MODE) {
                mode = keepsMode ? mode : (int) message.real("param2");
                heard.add("mode " + (int) message.real("param2"));
            } else if (message.is(SetpointSender.LOCAL_TARGET)) {
                heard.add(message.real("vx") == 0 ? "still" : "moving");
            }
        }
        copter.send(Heartbeats.draft(copter, 1, 1, 2, 3, Heartbeats.ACTIVE)
                .set("custom_mode", mode)
                .set("base_mode", armed ? Heartbeats.ARMED : 0));
        copter.send(copter.draft(Reading.POSITION.type, 1, 1).set("z", airborne ? -5 : 0));
        copter.send(copter.draft(Dialect.type("EXTENDED_SYS_STATE"), 1, 1).set("landed_state", airborne ? 2 : 1));
        copter.flush();
        return true;
    }
}
