package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.board.SysfsFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A whole board of stand-ins: PWM and GPIO files, a PCA9685's registers, and programs on the PATH. */
record FakeBoard(Path folder, FakePwm pwm) {
    static FakeBoard in(Path folder) throws IOException {
        FakeBoard board = new FakeBoard(folder, FakePwm.in(folder));
        for (int pin = 0; pin < 28; pin++) {
            Files.writeString(
                    Files.createDirectories(folder.resolve("gpio/gpio" + pin)).resolve("value"), "0\n");
        }
        Files.createFile(folder.resolve("gpio/export"));
        Files.write(Files.createDirectories(folder.resolve("dev/i2c-1")).resolve("0x40"), new byte[256]);
        board.program("systemctl", "exit 1");
        board.program("i2ctransfer", "echo \"$@\" >>'" + folder + "/i2c.txt'");
        // Like the real one on a Pi 5, it pads its rows to 128 bytes, and marks no frames.
        board.program(
                "rpicam-vid", """
                while [ $# -gt 0 ]; do case $1 in --width) w=$2;; --height) h=$2;; esac; shift; done
                echo $$ >>'%s/cameras.txt'
                exec '%s' -v error -re -stream_loop -1 -i '%s' -vf scale=$w:$h,pad=$(((w + 127) / 128 * 128)) -pix_fmt yuv420p -f rawvideo -
                """.formatted(folder, Project.tool("ffmpeg"), Project.picture("forward_highway.y4m")));
        return board;
    }

    void program(String name, String script) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("bin")).resolve(name), "#!/bin/sh\n" + script + "\n")
                .toFile()
                .setExecutable(true);
    }

    Map<String, String> environment() {
        return Map.of(
                "PATH",
                folder.resolve("bin") + ":" + System.getenv("PATH"),
                "MIDGE_RUN_DIR",
                folder.resolve("run").toString());
    }

    Midge start(Object... arguments) throws IOException {
        return Midge.start(folder, environment(), arguments);
    }

    Midge run(Path config, Object... options) throws IOException {
        return start(Stream.concat(
                        Stream.of("run", config, "--sysfs", pwm.root(), "--kernels", "plain", "--log", "run.mcap"),
                        Stream.of(options))
                .toArray());
    }

    Midge.Result order(String request) throws Exception {
        return start("order", request).finish();
    }

    String pin(int pin) throws IOException {
        return SysfsFile.firstLine(folder.resolve("gpio/gpio" + pin + "/value"));
    }

    /** The pulse that the PCA9685 puts out on a channel. */
    double pcaMicros(int channel) throws IOException {
        ByteBuffer registers = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("dev/i2c-1/0x40")))
                .order(ByteOrder.LITTLE_ENDIAN);
        int off = registers.getShort(8 + 4 * channel);
        return !pin(17).equals("0") || off >= 4096 ? 0 : off * ((registers.get(0xFE) & 0xFF) + 1) / 25.0;
    }

    /** For the configs blimp, rover and blimp-pca9685: whether a motor is turning. */
    boolean moving(String config) throws IOException {
        return switch (config) {
            case "blimp" -> pwm.pulses().stream().anyMatch(pulse -> pulse != 0 && pulse != FakePwm.NEUTRAL);
            case "rover" -> pwm.pulse(0) + pwm.pulse(1) > 0;
            default -> pcaMicros(0) != 0 && Math.abs(pcaMicros(0) - 1500) > 5;
        };
    }

    /** Starts a config, lets it move, signals it, and returns the milliseconds until its motors were safe. */
    double millisUntilSafeAfter(String signal, String config) throws Exception {
        try (Midge run = run(Project.ROOT.resolve("configs/" + config + ".yaml"), "--arm", "--no-log");
                Midge killer = new Midge(
                        folder, Map.of(), List.of("sh", "-c", "read go; kill -" + signal + " " + run.process.pid()))) {
            run.await(() -> moving(config));
            Thread.sleep(300);
            run.await(() -> moving(config));
            long start = System.nanoTime();
            killer.process.getOutputStream().close();
            for (int i = 0; moving(config) && i < 10_000; i++) {
                Thread.sleep(1);
            }
            double millis = (System.nanoTime() - start) / 1e6;
            Thread.sleep(300);
            assertThat(moving(config)).as(run.said()).isFalse();
            return millis;
        }
    }
}
