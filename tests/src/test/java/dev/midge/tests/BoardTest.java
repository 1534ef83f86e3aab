package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged command on a board of stand-ins. How fast the guard is belongs to {@link GuardBenchmark}. */
class BoardTest {
    @TempDir
    Path folder;

    private FakeBoard board;

    @BeforeEach
    void makeBoard() throws IOException {
        board = FakeBoard.in(folder);
    }

    private String events() throws Exception {
        return LogCommandsTest.info(folder, "run.mcap").get("events").toString();
    }

    @ParameterizedTest
    @CsvSource({"KILL, blimp", "STOP, blimp", "KILL, rover", "STOP, rover", "KILL, blimp-pca9685", "STOP, blimp-pca9685"
    })
    @Tag("campaign")
    void theGuardStopsTheMotorsOfAKilledOrFrozenController(String signal, String config) throws Exception {
        board.millisUntilSafeAfter(signal, config);
        if (config.equals("rover")) {
            assertThat(List.of(board.pin(23), board.pin(24), board.pin(5), board.pin(6)))
                    .containsOnly("0");
        } else if (config.equals("blimp")) {
            assertThat(board.pwm().pulses()).containsOnly(FakePwm.NEUTRAL);
        } else {
            assertThat(board.pin(17)).isEqualTo("1");
            assertThat(Files.readAllLines(folder.resolve("i2c.txt"))).containsOnly("-y 1 w2@0x40 0xfd 0x10");
        }
    }

    @Test
    @Tag("campaign")
    void withoutTheGuardTheyWouldKeepTurningAndItsPlanStopsThemAfterwards() throws Exception {
        try (Midge run = board.run(Project.ROVER, "--arm")) {
            run.await(() -> board.moving("rover"));
            String guard = run.process
                            .children()
                            .filter(child ->
                                    child.info().commandLine().orElse("").contains("midge-guard"))
                            .findFirst()
                            .orElseThrow()
                            .pid()
                    + "";
            Midge.other(folder, "sh", "-c", "kill -KILL " + guard + " " + run.process.pid())
                    .succeeded();
            Thread.sleep(500);
            assertThat(board.moving("rover")).isTrue();
        }
        Midge.other(folder, Midge.COMMAND.resolveSibling("midge-guard"), "--now", folder.resolve("run"))
                .succeeded();
        assertThat(board.moving("rover")).isFalse();
    }

    @Test
    @Tag("campaign")
    void armingIsAnExplicitActAndTheStopSwitchHoldsUntilDisarmed() throws Exception {
        Path stop = folder.resolve("gpio/gpio16/value");
        try (Midge run = board.run(
                Project.ROVER,
                "--set",
                "sensors.stop=stop-switch",
                "--set",
                "hardware.stop={device: gpio, pin: 16}",
                "--set",
                "board.heartbeat-pin=26")) {
            run.await(() -> board.order("status").out().equals("disarmed\n"));
            run.await(() -> board.pin(26).equals("1"));
            run.await(() -> board.pin(26).equals("0"));
            assertThat(board.moving("rover")).isFalse();
            assertThat(board.run(Project.ROVER, "--no-log").finish().refusal()).contains("another midge is driving it");

            board.order("arm").succeeded();
            run.await(() -> board.moving("rover"));
            assertThat(board.order("quit").status()).isOne();
            Files.writeString(stop, "1\n");
            run.await(() -> run.said().contains("stopped"));
            assertThat(board.moving("rover")).isFalse();
            assertThat(board.order("arm").out()).contains("disarm it first");
            board.order("disarm").succeeded();
            assertThat(board.order("arm").out()).startsWith("disarmed").contains("stop: it reads 1, pressed");
            board.order("quit").succeeded();
            run.finish().succeeded();
        }
        assertThat(events()).contains("the stop switch is pressed [stop]");
        Midge.run(folder, "replay", "run.mcap", "--kernels", "plain").succeeded();
    }

    @Test
    @Tag("campaign")
    void aCameraThatDiesBringsTheFailsafeAndIsStartedAgain() throws Exception {
        try (Midge run = board.run(Project.ROVER, "--arm")) {
            run.await(() -> board.moving("rover"));
            Path camera = folder.resolve("bin/rpicam-vid");
            Path working = Files.copy(camera, folder.resolve("working"), StandardCopyOption.COPY_ATTRIBUTES);
            board.program("rpicam-vid", "echo 'ERROR: no cameras available' >&2; exit 1");
            ProcessHandle.of(Long.parseLong(
                            Files.readString(folder.resolve("cameras.txt")).strip()))
                    .orElseThrow()
                    .destroyForcibly();
            run.await(() -> board.order("status").out().matches("(?s)failsafe.*no cameras available.*"));
            assertThat(board.moving("rover")).isFalse();
            Files.move(working, camera, StandardCopyOption.ATOMIC_MOVE);
            run.await(() -> board.moving("rover"));
            run.process.destroy();
            run.finish().succeeded();
        }
        assertThat(events()).contains("max-age [camera]", "stale-sensor cleared");
    }

    /** Padded rows that were read as unpadded would shear the picture, and change its mean. */
    @Test
    @Tag("campaign")
    void bothKindsOfCameraGiveTheTruePicture() throws Exception {
        String realFfmpeg = Project.tool("ffmpeg");
        board.program("ffmpeg", """
                while [ "$1" != -vf ]; do echo "$1" >>'%s/ffmpeg.txt'; shift; done
                filter=$2; shift 2  # the clip brightens, so hold its first frame
                exec '%s' -v error -i '%s' -vf "loop=-1:1:0,$filter" "$@"
                """.formatted(folder, realFfmpeg, Project.picture("forward_highway.y4m")));
        String direct = brightness("--camera", Project.picture("forward_highway.y4m"));
        assertThat(brightness("--set", "hardware.camera={device: usb, path: /dev/video3}"))
                .isEqualTo(direct);
        assertThat(Files.readAllLines(folder.resolve("ffmpeg.txt")))
                .containsSubsequence("-f", "v4l2", "-i", "/dev/video3");
        assertThat(Double.parseDouble(brightness())).isCloseTo(Double.parseDouble(direct), within(0.02));
    }

    private String brightness(Object... options) throws Exception {
        Stream<Object> common =
                Stream.of("doctor", Project.ROVER, "--sysfs", board.pwm().root(), "--kernels", "plain");
        String report = board.start(Stream.concat(common, Stream.of(options)).toArray())
                .finish()
                .succeeded()
                .out();
        return report.replaceFirst("(?s).*mean brightness (\\S+).*", "$1");
    }

    @Test
    void doctorFindsThePisTraps() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("proc/device-tree")).resolve("model"),
                "Raspberry Pi 5 Model B Rev 1.0\0");
        Files.writeString(
                Files.createDirectories(folder.resolve("boot/firmware")).resolve("config.txt"),
                "#dtoverlay=pwm-2chan\n");
        Midge.Result result = board.start(
                        "doctor",
                        Project.ROVER,
                        "--sysfs",
                        board.pwm().root(),
                        "--root",
                        folder,
                        "--kernels",
                        "plain",
                        "--set",
                        "sensors.imu=imu",
                        "--set",
                        "hardware.imu=mpu6050",
                        "--set",
                        "hardware.right.pwm=9",
                        "--set",
                        "sensors.range=range",
                        "--set",
                        "hardware.range={device: tfmini, port: /dev/serial0}",
                        "--set",
                        "step=1ms",
                        "--set",
                        "brain.big={type: field, kernel: {excite: {strength: 1, width: 9}}, axes: [{name: x, from: 0, to: 400, cells: 400}, {name: y, from: 0, to: 400, cells: 400}]}")
                .finish();
        assertThat(result.status()).isOne();
        assertThat(result.out().lines().filter(line -> line.startsWith("FAIL")).collect(Collectors.joining("\n")))
                .contains(
                        "add dtoverlay=pwm-2chan",
                        "dtparam=i2c_arm=on",
                        "debug connector",
                        "nothing answers at",
                        "no channel 9",
                        "lengthen the step");
        assertThat(board.pwm().pulses()).as("doctor moves nothing").containsOnly(0L);
    }

    @Test
    @Tag("campaign")
    void calibrationIsSavedBesideTheConfigAndUsed() throws Exception {
        assertThat(Midge.run(folder, "init", "blimp").succeeded().out())
                .contains("blimp.yaml", "brains/hold-track.yaml");
        assertThat(Midge.run(folder, "init", "blimp").refusal()).contains("it exists");
        try (Midge calibrate = board.start(
                "calibrate",
                "blimp.yaml",
                "lift",
                "left",
                "--sysfs",
                board.pwm().root())) {
            try (OutputStream keyboard = calibrate.process.getOutputStream()) {
                keyboard.write("yes\n9999\n1480\n\n\n\n\nn\n".getBytes(StandardCharsets.UTF_8));
            }
            calibrate.await(() -> board.pwm().pulse(2) == 1_480_000);
            assertThat(calibrate.finish().err()).contains("from 501 to 2499", "the input ended; saved only lift");
        }
        assertThat(board.pwm().pulses()).containsOnly(FakePwm.NEUTRAL);
        assertThat(folder.resolve("blimp.calibration.yaml"))
                .hasSameTextualContentAs(Project.ROOT.resolve("tests/fixtures/blimp.calibration.yaml"));
        board.run(Path.of("blimp.yaml"), "--duration", "0.2").finish().succeeded();
        assertThat(board.pwm().pulses()).containsExactly(FakePwm.NEUTRAL, FakePwm.NEUTRAL, 1_480_000L);
    }

    @Test
    @Tag("campaign")
    void theArchiveRunsOnAarch64WithItsNativeLibraries() throws Exception {
        Map<String, String> arm = new HashMap<>(Project.otherJava("MIDGE_ARM_JAVA_HOME"));
        arm.put("MIDGE_RUN_DIR", folder.resolve("run").toString());
        Midge.other(
                        folder,
                        "sh",
                        "-c",
                        "tar -xzf \"$0\"/midge-*.tar.gz && mv midge-* 'mídge 1'",
                        Project.ROOT.resolve("workbench/target"))
                .succeeded();
        Midge.Result result = new Midge(
                        folder,
                        arm,
                        List.of(
                                "sh",
                                "-c",
                                "exec ./m*dge*1/bin/midge \"$@\"",
                                "sh",
                                "doctor",
                                Project.ROVER,
                                "--sysfs",
                                board.pwm().root(),
                                "--kernels",
                                "plain",
                                "--set",
                                "hardware.camera=webcam"))
                .finish();
        assertThat(result.out())
                .contains(
                        "on aarch64",
                        "ok    i2c library",
                        "ok    serial library",
                        "does not load on this aarch64 machine; use device: usb");
        try (Stream<Path> jars = Files.list(Midge.COMMAND.getParent().resolveSibling("lib"))) {
            assertThat(jars).noneMatch(jar -> jar.toString().contains("pigpio"));
        }
    }
}
