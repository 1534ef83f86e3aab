package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class LogCommandsTest {
    @TempDir
    static Path folder;

    private static Path log;

    @BeforeAll
    static void fly() throws Exception {
        log = fly("flight.mcap", "--kernels", "vector", "--truth", "truth.csv");
    }

    private static Path fly(String name, Object... options) throws Exception {
        Stream<Object> common = Stream.of("sim", Project.BLIMP, "--wind", "0,0.3,0", "--duration", "12", "--log", name);
        Midge.run(folder, Stream.concat(common, Stream.of(options)).toArray()).succeeded();
        return folder.resolve(name);
    }

    static JsonNode info(Path folder, Object file) throws Exception {
        return new ObjectMapper()
                .readTree(Midge.run(folder, "log", "info", file, "--json")
                        .succeeded()
                        .out());
    }

    @Test
    void twoRunsWithOneSeedWriteTheSameLog() throws Exception {
        assertThat(fly("again.mcap", "--kernels", "plain")).hasSameBinaryContentAs(log);
        assertThat(Midge.run(folder, "sim", Project.BLIMP, "--log", log).refusal())
                .contains("never overwritten");
    }

    @Test
    @Tag("campaign")
    void aVectorLogReplaysOnPlainKernelsAndAnotherBrainDiffers() throws Exception {
        assertThat(Midge.run(folder, "replay", log, "--kernels", "plain")
                        .succeeded()
                        .out())
                .startsWith("600 ticks replayed");
        Files.writeString(
                folder.resolve("other.yaml"),
                "format: 1\ninclude: " + Project.BLIMP + "\nbrain: {level: {tau: 200ms}}");
        for (List<String> change :
                List.of(List.of("--set", "brain.level.tau=200ms"), List.of("--brain", "other.yaml"))) {
            Midge.Result result = Midge.run(
                    folder, "replay", log, change.get(0), change.get(1), "--csv", "diff.csv", "--kernels", "plain");
            assertThat(result.status()).isOne();
            assertThat(result.out())
                    .contains("first difference at tick 0 (0.000 s): element 'level'", "'left': differs in 0 of 600");
            assertThat(Files.readAllLines(folder.resolve("diff.csv"))).hasSize(601);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MIDGE_NEW_JAVA_HOME, vector",
        "MIDGE_NEW_JAVA_HOME, plain",
        "MIDGE_ARM_JAVA_HOME, vector",
        "MIDGE_ARM_JAVA_HOME, plain"
    })
    @Tag("campaign")
    void aLogReplaysExactlyOnJdk25AndOnAarch64(String variable, String kernels) throws Exception {
        Midge.Result result = Midge.start(folder, Project.otherJava(variable), "replay", log, "--kernels", kernels)
                .finish();
        assertThat(result.succeeded().out()).startsWith("600 ticks replayed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"indexed", "stream"})
    @Tag("campaign")
    void foxglovesReaderGetsTheValuesThatWereWritten(String how) throws Exception {
        Path withImage = fly(
                how + ".mcap",
                "--kernels",
                "plain",
                "--set",
                "brain.grey={type: gain, from: camera, gain: 255}",
                "--set",
                "log.signals=[grey, course.activation]");
        Map<String, List<JsonNode>> topics = foxglove(how, withImage);
        List<String> truth = Files.readAllLines(folder.resolve("truth.csv"));
        assertThat(topics.get("/outputs")).hasSize(600);
        for (int tick = 0; tick < 600; tick++) {
            String[] row = truth.get(1 + tick).split(",");
            JsonNode outputs = topics.get("/outputs").get(tick);
            assertThat(List.of(
                            outputs.get("left").floatValue(),
                            outputs.get("lift").floatValue(),
                            outputs.get("right").floatValue()))
                    .containsExactly(Float.valueOf(row[5]), Float.valueOf(row[6]), Float.valueOf(row[7]));
            assertThat(topics.get("/midge/tick").get(tick).get("tick").intValue())
                    .isEqualTo(tick);
        }
        assertThat(topics.get("/truth").get(100).get("north").doubleValue())
                .isCloseTo(Double.parseDouble(truth.get(501).split(",")[1]), within(1e-5));
        assertThat(topics.get("/midge/events").get(0).get("msg").asText()).isEqualTo("armed");
        assertThat(topics.get("/brain/course_activation").get(0).get("values")).hasSize(72);

        JsonNode frame = topics.get("/sensors/camera").get(0);
        JsonNode field = topics.get("/brain/grey").get(0);
        assertThat(Stream.of(frame, field)
                        .map(image -> image.get("encoding").asText() + " " + image.get("width") + "x"
                                + image.get("height") + " " + image.get("step")))
                .containsExactly("mono8 40x30 40", "32FC1 40x30 160");
        ByteBuffer floats = ByteBuffer.allocate(4800).order(ByteOrder.LITTLE_ENDIAN);
        field.get("data").forEach(value -> floats.put((byte) value.intValue()));
        for (int pixel = 0; pixel < 1200; pixel++) {
            assertThat(Math.round(floats.getFloat(4 * pixel)))
                    .isEqualTo(frame.get("data").get(pixel).intValue());
        }
    }

    private static Map<String, List<JsonNode>> foxglove(String how, Path file) throws Exception {
        Map<String, List<JsonNode>> topics = new HashMap<>();
        ObjectMapper json = new ObjectMapper();
        for (String line : Midge.other(folder, Project.tool("node"), Project.peer("read-mcap.js"), how, file)
                .succeeded()
                .out()
                .split("\n")) {
            JsonNode message = json.readTree(line);
            topics.computeIfAbsent(message.get("topic").asText(), topic -> new ArrayList<>())
                    .add(message.get("value"));
        }
        return topics;
    }

    @Test
    void aRepairedLogOpensInAnIndexedReader() throws Exception {
        Files.write(folder.resolve("cut.mcap"), Arrays.copyOf(Files.readAllBytes(log), (int) Files.size(log) / 2));
        JsonNode cut = info(folder, "cut.mcap");
        assertThat(cut.get("closed").booleanValue()).isFalse();
        Midge.run(folder, "log", "repair", "cut.mcap", "--output", "mended.mcap")
                .succeeded();
        assertThat(foxglove("indexed", folder.resolve("mended.mcap")).get("/outputs"))
                .hasSizeGreaterThan(250)
                .hasSize(cut.get("ticks").intValue());
        assertThat(Midge.run(folder, "log", "repair", "cut.mcap", "--output", "cut.mcap")
                        .refusal())
                .contains("also given as FILE");
    }

    @Test
    void namesStayTextInCsvAndSvg() throws Exception {
        String name = "=2+3,<script>&\"]]>/";
        Path odd = fly(
                "odd.mcap",
                "--kernels",
                "plain",
                "--set",
                "outputs={'" + name
                        + "': {from: turn}, left: {from: mixer.left}, right: {from: mixer.right}, lift: {from: mixer.lift}}");
        Midge.run(folder, "log", "export", odd, "--output", "odd").succeeded();
        assertThat(Files.readAllLines(folder.resolve("odd/outputs.csv")).get(0))
                .isEqualTo("t,\"'=2+3,<script>&\"\"]]>/\",left,lift,right");
        Midge.run(folder, "log", "plot", odd).succeeded();
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document svg =
                factory.newDocumentBuilder().parse(folder.resolve("odd.svg").toFile());
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains(name);
        assertThat(ImageIO.read(folder.resolve("odd.png").toFile()).getWidth()).isEqualTo(1440);
    }

    @Test
    void aFileThatIsNoLogIsRefused() throws Exception {
        assertThat(Midge.run(folder, "replay", Project.BLIMP).refusal()).contains("not a midge log");
        assertThat(Midge.run(folder, "log", "info", Files.createFile(folder.resolve("empty")))
                        .refusal())
                .contains("it is empty");
    }

    @Test
    @Tag("campaign")
    void everyToolStreamsALogLargerThanItsHeap() throws Exception {
        Midge.run(
                        folder,
                        "sim",
                        Project.BLIMP,
                        "--duration",
                        "150",
                        "--set",
                        "log.rate=50Hz",
                        "--set",
                        "log.signals=[camera]",
                        "--log",
                        "long.mcap",
                        "--kernels",
                        "plain")
                .succeeded();
        assertThat(Files.size(folder.resolve("long.mcap"))).isGreaterThan(40 << 20);
        for (String command : List.of(
                "replay long.mcap --kernels plain",
                "log info long.mcap",
                "log plot long.mcap",
                "log export long.mcap --from 140",
                "log repair long.mcap -o long2.mcap")) {
            Midge.start(folder, Map.of("MIDGE_JAVA_OPTS", "-Xmx32m"), (Object[]) command.split(" "))
                    .finish()
                    .succeeded();
        }
    }

    @Test
    void theLastTimeLabelIsWhole() throws Exception {
        Midge.run(
                        folder,
                        "log",
                        "plot",
                        Project.ROOT.resolve("tests/fixtures/log-format-1.mcap"),
                        "--from=0.8",
                        "--to=0.9",
                        "--series=outputs",
                        "--output=edge.png")
                .succeeded();
        BufferedImage plot = ImageIO.read(folder.resolve("edge.png").toFile());
        assertThat(plot.getRGB(plot.getWidth() - 3, 0, 3, plot.getHeight(), null, 0, 3))
                .containsOnly(0xFFFFFFFF);
    }

    @Test
    void theFixtureOfFormat1StillOpens() throws Exception {
        Path fixture = Project.ROOT.resolve("tests/fixtures/log-format-1.mcap");
        JsonNode info = info(folder, fixture);
        assertThat(List.of(
                        info.get("ticks").asText(),
                        info.get("flaws").toString(),
                        info.at("/events/0/text").asText()))
                .containsExactly("50", "[]", "armed");
        Midge.run(folder, "log", "export", fixture, "--output", "fixture").succeeded();
        assertThat(folder.resolve("fixture/outputs.csv"))
                .hasSameTextualContentAs(fixture.resolveSibling("log-format-1.outputs.csv"));
        assertThat(Midge.run(folder, "vision", "fixture/camera.y4m").succeeded().out())
                .hasLineCount(25);
        assertThat(Midge.run(folder, "check", "fixture/config.yaml").succeeded().out())
                .contains("ok");
        Midge.run(folder, "replay", fixture, "--kernels", "plain").succeeded();
    }
}
