package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    private static Path workload(int number) {
        return Project.ROOT.resolve("configs/bench/w" + number + ".yaml");
    }

    private static double[] column(String csv, int index) {
        return csv.lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }

    @Test
    void simWritesTheSameTruthOnBothKernelPathsAndDrawsTheTrack() throws Exception {
        for (String kernels : List.of("vector", "plain")) {
            Midge.Result result = Midge.run(
                    folder,
                    "sim",
                    Project.BLIMP,
                    "--wind",
                    "-0.1,0.3,0",
                    "--altitude",
                    "6",
                    "--duration",
                    "10",
                    "--seed",
                    "3",
                    "--kernels",
                    kernels,
                    "--truth",
                    kernels + ".csv");
            assertThat(result.succeeded().out()).contains("off the line", "no faults");
        }
        List<String> truth = Files.readAllLines(folder.resolve("plain.csv"));
        assertThat(truth).hasSize(501).isEqualTo(Files.readAllLines(folder.resolve("vector.csv")));
        assertThat(truth.get(0)).startsWith("t,north,east,down,yaw");
        assertThat(truth.get(1)).startsWith("0.000000,0.000000,0.000000,-6.000000,0.000000");
        assertThat(ImageIO.read(folder.resolve("midge-track.png").toFile()).getWidth())
                .isEqualTo(1100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "step"})
    void commandsWithVectorKernelsKeepProfilingWhileTheCompilerIsBusy(String command) throws Exception {
        Midge java = Midge.start(folder, Map.of("MIDGE_JAVA_OPTS", "-XX:+PrintFlagsFinal -version"), command);
        assertThat(java.finish().succeeded().out()).containsPattern("Tier3DelayOn += 100000 ");
    }

    @ParameterizedTest
    @CsvSource({"1, 6.44, 0.1", "2, 11.62, 0.005", "3, 10.552, 0.001", "4, 3.041, 0.001", "5, 6.439, 0.001"})
    @Tag("campaign")
    void theWorkloadsSettleAtTheirPublishedPeaks(int number, double peak, double tolerance) throws Exception {
        String rows = Midge.run(folder, "step", workload(number), "--steps", "400", "--kernels", "plain")
                .succeeded()
                .out();
        assertThat(rows).startsWith("400,field");
        double highest = Stream.of(rows.lines().findFirst().orElseThrow().split(","))
                .skip(2)
                .mapToDouble(Double::parseDouble)
                .max()
                .orElseThrow();
        assertThat(highest).isCloseTo(peak, within(tolerance));
    }

    @Test
    void benchReportsJsonAndFallsBackWhereVectorsWouldAllocate() throws Exception {
        Midge.Result result = Midge.start(
                        folder, Map.of("MIDGE_JAVA_OPTS", "-XX:TieredStopAtLevel=1"), "bench", workload(1), "--json")
                .finish()
                .succeeded();
        JsonNode json = new ObjectMapper().readTree(result.out());
        assertThat(result.err()).contains("using plain kernels");
        assertThat(json.get("bytes_per_step").doubleValue()).isZero();
        assertThat(Stream.of("/us_per_step", "/p99_us", "/elements/field")
                        .map(key -> json.at(key).doubleValue()))
                .allMatch(micros -> micros > 0);
    }

    @Test
    void visionSeesTheConveyorMoveLeftAlsoThroughFfmpeg() throws Exception {
        Path clip = Project.picture("translate_conveyor.y4m");
        String direct = Midge.run(folder, "vision", clip).succeeded().out();
        assertThat(direct)
                .startsWith("frame,flow_x,flow_y,rotation,expansion,quality")
                .hasLineCount(102);
        assertThat(Arrays.stream(column(direct, 1), 67, 79).average().orElseThrow())
                .isCloseTo(-1.82, within(0.15));

        Midge.other(folder, Project.tool("ffmpeg"), "-i", clip, "-c:v", "ffv1", "file:-a b:c.mkv")
                .succeeded();
        Path packed = folder.resolve("-a b:c.mkv");
        assertThat(Midge.run(folder, "vision", packed).succeeded().out()).isEqualTo(direct);

        Files.write(folder.resolve("cut.mkv"), Arrays.copyOf(Files.readAllBytes(packed), (int) Files.size(packed) / 2));
        assertThat(Midge.run(folder, "vision", "cut.mkv").refusal()).startsWith("cut.mkv: cut off");
    }

    @Test
    void badInputGetsOneLineAndExit2() throws Exception {
        String blimp = Files.readString(Project.BLIMP).replace("brains/", Project.ROOT + "/configs/brains/");
        Files.writeString(folder.resolve("b.yaml"), blimp.replace("max-age", "max-aeg"));
        assertThat(Midge.run(folder, "sim", "b.yaml").refusal())
                .isEqualTo("b.yaml:7: no camera key 'max-aeg'; did you mean 'max-age'?");
        assertThat(Midge.run(folder, "check", "none.yaml").refusal())
                .isEqualTo("none.yaml: cannot read it: no such file or folder");
        assertThat(Midge.run(folder, "sim", Project.BLIMP, "--ground", "b.yaml").refusal())
                .startsWith("b.yaml: not a picture");
        assertThat(Midge.run(folder, "sim", Project.BLIMP, "--wind", "0,3").refusal())
                .startsWith("--wind: sim.wind needs 3 values");
    }

    @Test
    void checkListsTheProblemsOfEverySection() throws Exception {
        Midge.Result result = Midge.run(
                folder,
                "check",
                Project.BLIMP,
                "--set",
                "brain.course.tau=1ms",
                "--set",
                "hardware.left.pwn=1",
                "--set",
                "sim.altitude=3kg",
                "--set",
                "outputs.lift.from=mixr.lift");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(4).contains("too short", "'pwn'", "'3kg'", "'mixr'");
    }
}
