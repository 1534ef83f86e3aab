package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import dev.midge.camera.source.Videos;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.MadeUpInputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.sensor.Sample;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.vehicle.Pose;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pointing task, and its colour frames on every way that they take. */
class PointingTest {
    private static final Path POINTING = Project.ROOT.resolve("configs/pointing.yaml");
    private static final FrameSize SIZE = new FrameSize(48, 36, true);

    @TempDir
    Path folder;

    private static Vehicle vehicle(String... overrides) {
        return Vehicle.read(ConfigFile.load(POINTING, List.of(overrides)));
    }

    @Test
    @Tag("campaign")
    void aSmallerExperimentMeetsEveryExpectation() throws Exception {
        Path experiment = Project.ROOT.resolve("configs/experiments/pointing.yaml");
        assertThat(Midge.run(folder, "experiment", experiment, "--trials", "3")
                        .succeeded()
                        .out())
                .contains("11 of 11 expectations hold");
    }

    @Test
    @Tag("campaign")
    void aRunOverHilMatchesTheSimulatorAndItsLogReplaysAndExports() throws Exception {
        String url = "tcp://127.0.0.1:" + Project.freePort();
        try (Midge simulator = Midge.start(
                folder, Map.of(), "hil", POINTING, "--listen", url, "--duration", "4", "--truth", "hil.csv")) {
            Midge.run(folder, "run", POINTING, "--hil", url, "--arm", "--kernels", "plain", "--log", "hil.mcap")
                    .succeeded();
            simulator.finish().succeeded();
        }
        Midge.run(folder, "sim", POINTING, "--duration", "4", "--truth", "sim.csv", "--kernels", "plain")
                .succeeded();
        assertThat(folder.resolve("hil.csv")).hasSameBinaryContentAs(folder.resolve("sim.csv"));
        String[] end = Files.readAllLines(folder.resolve("sim.csv")).get(199).split(",", -1);
        assertThat(Double.parseDouble(end[1])).isCloseTo(0.42, within(0.02));
        assertThat(Double.parseDouble(end[2])).isCloseTo(-0.17, within(0.02));

        Midge.run(folder, "replay", "hil.mcap", "--kernels", "plain").succeeded();
        Midge.run(folder, "log", "export", "hil.mcap", "--output", "out").succeeded();
        Vehicle vehicle = vehicle();
        Inputs inputs = new Inputs(vehicle);
        new Simulation(new Scenario(vehicle), Optional.empty()).sense(inputs);
        float[] exported = firstFrame(folder.resolve("out/camera.y4m"));
        assertThat(exported).containsExactly(inputs.sample(1).values(), within(2.1f / 255));
    }

    private static float[] firstFrame(Path video) {
        byte[] frame = new byte[SIZE.bytes()];
        try (FrameSource source = Videos.openChecked(video, SIZE)) {
            assertThat(source.next(frame)).isTrue();
        }
        Sample sample = new Sample(frame.length);
        sample.setGrey(frame);
        return sample.values();
    }

    /** Each is wider than the frame, so that a wrong crop of its chroma would move the orange corner's edges. */
    @ParameterizedTest
    @CsvSource({
        "a.y4m, yuv420p",
        "a.y4m, yuv422p",
        "a.y4m, yuvj444p",
        "a.mkv, yuv420p -colorspace bt709",
        "1.png, rgb24"
    })
    void recordingsKeepTheirColours(String name, String format) throws Exception {
        Path file = Files.createDirectory(folder.resolve("clip")).resolve(name);
        String matrix = format.contains("709") ? "bt709" : "bt601";
        String command =
                " -v error -f lavfi -i color=0x2040C0:400x144,format=rgb24[a];color=0xE08020:168x48,format=rgb24[b];"
                        + "[a][b]overlay=format=rgb -vf scale=out_color_matrix=" + matrix + " -frames:v 1 -pix_fmt "
                        + format;
        Midge.other(
                        folder,
                        Stream.concat(Stream.of((Project.tool("ffmpeg") + command).split(" ")), Stream.of(file))
                                .toArray())
                .succeeded();
        float[] frame = firstFrame(name.endsWith("png") ? file.getParent() : file);
        assertColour(frame, 10, 14, 0xE08020);
        assertColour(frame, 10, 17, 0x2040C0);
        assertColour(frame, 13, 14, 0x2040C0);
    }

    private static void assertColour(float[] frame, int row, int column, int rgb) {
        int at = 3 * (row * SIZE.width() + column);
        assertThat(Arrays.copyOfRange(frame, at, at + 3))
                .containsExactly(new Color(rgb).getRGBColorComponents(null), within(0.02f));
    }

    @Test
    void aGreyVideoIsRefused() throws IOException {
        Path grey = Files.writeString(folder.resolve("grey.y4m"), "YUV4MPEG2 W1 H1 Cmono\nFRAME\nx");
        assertThatThrownBy(() -> firstFrame(grey)).hasMessageContaining("the video is grey");
    }

    @ParameterizedTest
    @ValueSource(strings = {"usb", "rpicam"})
    @Tag("campaign")
    void liveCamerasKeepTheirColours(String device) throws Exception {
        FakeBoard board = FakeBoard.in(folder);
        String orange = "exec '" + Project.tool("ffmpeg") + "' -v error -re -f lavfi -i color=0xE08020:256x192 ";
        board.program("ffmpeg", "while [ \"$1\" != -vf ]; do shift; done\n" + orange + "\"$@\"");
        board.program("rpicam-vid", orange + "-pix_fmt yuvj420p -f rawvideo -");
        try (Midge run = board.run(
                Project.ROVER,
                "--duration",
                "1",
                "--set",
                "sensors.eye={type: colour-camera, size: [48, 36]}",
                "--set",
                "hardware.eye=" + device,
                "--set",
                "hardware.camera={device: video, file: '" + Project.picture("forward_highway.y4m") + "'}")) {
            run.finish().succeeded();
        }
        Midge.run(folder, "log", "export", "run.mcap", "--output", "out").succeeded();
        assertColour(firstFrame(folder.resolve("out/eye.y4m")), 20, 30, 0xE08020);
    }

    @Test
    void theArmLagsAndStopsAtItsLimits() {
        Vehicle vehicle =
                vehicle("brain.shoulder={type: constant, value: 1}", "brain.elbow={type: constant, value: -1}");
        Simulation world = new Simulation(new Scenario(vehicle), Optional.empty());
        Pose pose = world.scene().pose();
        double start = pose.joint(0);
        List<Double> shoulder = new ArrayList<>();
        TickListener watch = (inputs, outputs, late, busy) -> shoulder.add(pose.joint(0));
        Flights.armed(world, watch).run(3_000_000_000L);
        assertThat(Math.toDegrees(shoulder.get(50) - start)).isBetween(70.0, 82.0);
        assertThat(Math.toDegrees(pose.joint(0))).isCloseTo(135, within(1e-6));
        assertThat(Math.toDegrees(pose.joint(1))).isCloseTo(10, within(1e-6));
    }

    @Test
    void theBrainAllocatesNothing() {
        Vehicle vehicle = vehicle();
        Controller controller = new Controller(vehicle);
        MadeUpInputs inputs = new MadeUpInputs(vehicle);
        Outputs outputs = new Outputs(vehicle);
        long least = Long.MAX_VALUE;
        for (int window = 0; window < 10 && least > 0; window++) {
            long before = ThreadMeter.allocatedBytes();
            for (int tick = 0; tick < 200; tick++) {
                controller.step(inputs.next(), outputs);
            }
            least = Math.min(least, ThreadMeter.allocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
