package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.motor.Shaping;
import dev.midge.dft.config.Settings;
import dev.midge.host.control.Vehicle;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.host.sensor.driver.Gamepad;
import dev.midge.host.sensor.driver.StickInput;
import dev.midge.host.sensor.driver.StickReader;
import dev.midge.workbench.board.CalibrationFile;
import dev.midge.workbench.board.Dialogue;
import dev.midge.workbench.board.StickCalibrator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationTest {
    @TempDir
    Path folder;

    @Test
    void aCalibrationFollowsItsConfigThroughAnIncludeOrALink() throws IOException {
        Path config = Files.writeString(folder.resolve("boat.yaml"), StickDevicesTest.config("device: gamepad"));
        CalibrationFile.save(config, CalibrationFile.change("throttle", Map.of("reverse", true)));
        Path elsewhere = Files.createDirectory(folder.resolve("lake"));
        for (Path other : List.of(
                Files.writeString(elsewhere.resolve("windy.yaml"), "format: 1\ninclude: [../boat.yaml]"),
                Files.createSymbolicLink(elsewhere.resolve("today.yaml"), config),
                Files.writeString(elsewhere.resolve("both.yaml"), "format: 1\ninclude: [today.yaml]"))) {
            Vehicle vehicle = Vehicle.read(CalibrationFile.load(other));
            assertThat(new Hardware(vehicle)
                            .motor(vehicle.outputs().get(0))
                            .settings()
                            .get(Shaping.REVERSE))
                    .as(other.toString())
                    .isTrue();
        }
    }

    @Test
    void aReceiversChannelsEndsAndSwitchAreFoundWhateverTheirOrder() throws IOException {
        // For each question, a channel and its pulse. Channel 0 is a transmitter that is off.
        int[][] moves = {
            {0, 0}, {9, 1500}, {2, 1520}, {2, 1990}, {2, 1010}, {2, 1990}, {3, 1100}, {3, 1900}, {1, 2000}, {1, 1003},
            {4, 2000}, {4, 1000}, {7, 1500}, {7, 1000}
        };
        StringWriter said = new StringWriter();
        StickInput receiver = new StickInput() {
            @Override
            public boolean read(float[] channels, Clock clock) {
                clock.sleepUntil(clock.nanos() + 20_000_000);
                int[] move = moves[said.toString().split("Enter").length - 2];
                Arrays.fill(channels, 1500);
                channels[1] = 1000;
                channels[7] = 2000;
                channels[move[0]] = move[1];
                return move[0] > 0;
            }

            @Override
            public void close() {}
        };
        Dialogue dialogue =
                new Dialogue(new BufferedReader(new StringReader("\n".repeat(moves.length))), new PrintWriter(said));
        assertThat(new StickCalibrator(receiver, dialogue, new VirtualClock()).calibrate())
                .hasToString("{roll=[1010, 1500, 1990], pitch=[1900, 1500, 1100], throttle=[1000, 1000, 2000], "
                        + "yaw=[1000, 1500, 2000], channels=[2, 3, 1, 4], switch=7, positions=[2000, 1500, 1000]}");
        assertThat(said.toString()).contains("Nothing is heard", "No new channel has moved");
    }

    @Test
    @Tag("campaign")
    void calibrateSavesAGamepadsAxesAndButtonsAndTouchesNoMotor() throws Exception {
        FakePwm pwm = FakePwm.in(folder);
        Midge.other(folder, "mkfifo", "js0").succeeded();
        Path config =
                Files.writeString(folder.resolve("boat.yaml"), StickDevicesTest.config("device: gamepad, path: js0"));
        int[][] moves = {
            {2, 0, 0},
            {2, 0, 30_000},
            {2, 0, -31_000},
            {2, 1, -32_000},
            {2, 1, 32_000},
            {2, 5, 32_767},
            {2, 5, 0},
            {2, 2, 29_000},
            {2, 2, -29_000},
            {1, 6, 1},
            {1, 7, 1},
            {1, 2, 1},
            {1, 5, 1}
        };
        try (RandomAccessFile pad = new RandomAccessFile(folder.resolve("js0").toFile(), "rw");
                Midge calibrate = Midge.start(folder, Map.of(), "calibrate", config, "sticks", "--sysfs", pwm.root())) {
            for (int i = 0; i < moves.length; i++) {
                int asked = i + 1;
                calibrate.await(() -> calibrate.said().split("Enter").length > asked);
                int[] before = moves[Math.max(0, i - 1)];
                pad.write(StickDevicesTest.event(before[0], before[1], 0));
                pad.write(StickDevicesTest.event(moves[i][0], moves[i][1], moves[i][2]));
                calibrate.process.getOutputStream().write('\n');
                calibrate.process.getOutputStream().flush();
            }
            assertThat(calibrate.finish().succeeded().out()).contains("sticks: saved in");
        }
        Vehicle vehicle = Vehicle.read(CalibrationFile.load(config));
        Settings keys = new Hardware(vehicle).device(vehicle.sensors().get(0)).settings();
        assertThat(keys.get(StickReader.CHANNELS)).containsExactly(0, 1, 5, 2);
        assertThat(StickReader.ENDS.stream().map(keys::get).toList())
                .hasToString("[[-31000, 0, 30000], [32000, 0, -32000], [0, 0, 32767], [-29000, 0, 29000]]");
        assertThat(keys.get(Gamepad.MODE_BUTTONS)).containsExactly(6, 7, 2);
        assertThat(keys.get(Gamepad.DEAD_MAN)).isEqualTo(5);
        assertThat(pwm.pulses()).containsOnly(0L);
    }
}
