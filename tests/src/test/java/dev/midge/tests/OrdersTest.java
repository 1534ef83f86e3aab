package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An order is answered truly and soon, whatever holds the motors. */
class OrdersTest {
    private static final String WHEEL = String.join(
            "\n",
            "format: 1",
            "step: 20ms",
            "sensors: {stop: stop-switch}",
            "brain: {go: {type: constant, value: 1}}",
            "outputs: {left: {from: go, range: [-1, 1]}}",
            "hardware: {left: {device: h-bridge, pwm: 0, pins: [23, 24]}, stop: {device: gpio, pin: 16}}");

    @TempDir
    Path folder;

    private FakeBoard board;

    @BeforeEach
    void makeBoard() throws IOException {
        board = FakeBoard.in(folder);
    }

    private void signal(String name, Midge to) throws Exception {
        Midge.other(folder, "sh", "-c", "kill -" + name + " " + to.process.pid())
                .succeeded();
    }

    private Midge calibrate(String typed) throws Exception {
        Midge.run(folder, "init", "blimp").succeeded();
        Midge calibrate = board.start(
                "calibrate",
                "blimp.yaml",
                "lift",
                "--sysfs",
                board.pwm().root(),
                "--set",
                "hardware.lift.arming=0s",
                "--set",
                "hardware.left.arming=0s",
                "--set",
                "hardware.right.arming=0s");
        calibrate.process.getOutputStream().write(typed.getBytes(StandardCharsets.UTF_8));
        calibrate.process.getOutputStream().flush();
        return calibrate;
    }

    @Test
    @Tag("campaign")
    void aFrozenControllerIsNamedAndDoesNotArmOnAnOldOrderWhenItThaws() throws Exception {
        Files.writeString(folder.resolve("wheel.yaml"), WHEEL);
        // The pins of an output need no more than their folders.
        Files.delete(folder.resolve("gpio/gpio23/value"));
        try (Midge run = board.run(Path.of("wheel.yaml"))) {
            run.await(() -> board.order("status").out().equals("disarmed\n"));
            signal("STOP", run);
            Midge.Result arm = board.order("arm");
            assertThat(arm.status()).isOne();
            assertThat(arm.out()).contains("is frozen", "kill -KILL " + run.process.pid());
            signal("CONT", run);
            Thread.sleep(500);
            assertThat(board.order("status").out()).startsWith("disarmed");
            Files.writeString(folder.resolve("gpio/gpio16/value"), "1\n");
            run.await(() -> board.order("status").out().contains("pressed"));
            run.process.destroy();
            assertThat(run.finish().succeeded().out()).contains("ended disarmed; faults: the stop switch is pressed");
        }
    }

    @Test
    @Tag("campaign")
    void inLockstepASimulatorThatHasGoneIsNotPassedOffAsAFlight() throws Exception {
        String url = "udp://:" + Project.freePort();
        try (Midge run = board.start("run", Project.BLIMP, "--hil", url, "--arm", "--kernels", "plain", "--no-log")) {
            run.await(() -> board.order("status").out().startsWith("waiting for the simulator"));
            try (Midge simulator = board.start("hil", Project.BLIMP, "--listen", url, "--duration", "9999")) {
                run.await(() -> run.said().contains("\narmed"));
                assertThat(simulator.process.isAlive()).isTrue();
            }
            try (Midge status = board.start("order", "status")) {
                assertThat(board.order("stop").succeeded().out()).startsWith("stalled: the simulator is silent");
                assertThat(status.finish().out()).startsWith("stalled: the simulator is silent");
            }
            Midge.Result result = run.finish();
            assertThat(result.status()).isOne();
            assertThat(result.out()).endsWith("cut short: the simulator stopped answering; outputs left safe\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"order, stopped by 'midge order'", "signal, interrupted"})
    @Tag("campaign")
    void aCalibrationEndsInOrderWhileItsMotorTurns(String how, String reason) throws Exception {
        try (Midge calibrate = calibrate("yes\n" + "1600\n".repeat(60))) {
            calibrate.await(() -> board.moving("blimp"));
            if (how.equals("order")) {
                assertThat(board.order("stop").succeeded().out()).startsWith("stopped");
                assertThat(board.moving("blimp")).isFalse();
            } else {
                signal("TERM", calibrate);
            }
            Midge.Result result = calibrate.finish();
            assertThat(result.status()).isOne();
            assertThat(result.err()).endsWith(reason + "; nothing was saved\n").doesNotContain("no sign of life");
        }
        assertThat(board.pwm().pulses()).containsOnly(FakePwm.NEUTRAL);
    }

    @Test
    void aRestPulseThatWouldTurnTheMotorNeedsAYes() throws Exception {
        try (Midge calibrate = calibrate("yes\n1900\n\n\n\n\n\n\ny\n")) {
            calibrate.process.getOutputStream().close();
            assertThat(calibrate.finish().succeeded().err()).contains("1900 is outside the usual 1400 to 1600");
        }
        assertThat(folder.resolve("blimp.calibration.yaml"))
                .content()
                .contains("1500us")
                .doesNotContain("1900");
    }

    @Test
    void aMissingStandInForThePinsIsExplained() throws Exception {
        Path pwm = FakePwm.in(Files.createDirectory(folder.resolve("bare"))).root();
        assertThat(board.start("run", Project.ROVER, "--sysfs", pwm).finish().refusal())
                .contains("mkdir -p " + pwm.resolveSibling("gpio"));
    }
}
