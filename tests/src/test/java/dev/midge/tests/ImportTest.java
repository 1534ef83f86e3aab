package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.Architectures;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.importer.Importer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real cedar and cosivina files. */
class ImportTest {
    @TempDir
    Path folder;

    private static List<Path> files(String name) throws IOException {
        try (Stream<Path> files = Files.walk(Project.shared("data/" + name))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    private static void follows(Architecture brain, Path golden) throws IOException {
        List<String> rows = Files.readAllLines(Path.of(golden.toString().replace(".json", ".expected.csv")));
        assertThat(rows).isNotEmpty();
        int done = 0;
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            for (; done < Integer.parseInt(cells[0]); done++) {
                brain.step();
            }
            float[] expected = new float[cells.length - 2];
            IntStream.range(0, expected.length).forEach(i -> expected[i] = Float.parseFloat(cells[i + 2]));
            assertThat(brain.signal(cells[1] + ".activation").values())
                    .as(golden + " step " + done)
                    .containsExactly(expected, within(1e-4f));
        }
    }

    @Test
    void everyGoldenTrajectoryIsMatchedDirectlyAndThroughYaml() throws IOException {
        assertThat(files("golden")).hasSizeGreaterThanOrEqualTo(12);
        for (Path golden : files("golden")) {
            follows(Architectures.load(golden), golden);
            follows(Architectures.parse(Importer.read(golden, Map.of()).yaml()), golden);
        }
    }

    @Test
    void theCommandsReadTheFileAndWhatImportPrintsAlike() throws Exception {
        Path golden = Project.shared("data/golden/cedar/projection_preshape.json");
        Files.writeString(
                folder.resolve("a.yaml"),
                Midge.run(folder, "import", golden).succeeded().out());
        assertThat(Midge.run(folder, "step", "a.yaml", "--steps", 40)
                        .succeeded()
                        .out())
                .startsWith("40,map,")
                .isEqualTo(Midge.run(folder, "step", golden, "--steps", 40, "--kernels", "plain")
                        .succeeded()
                        .out());
    }

    @Test
    void publishedFilesStepOrNameWhatTheyLack() throws IOException {
        List<String> refused = new ArrayList<>();
        for (Path file : files("architectures")) {
            try {
                Architecture direct = Architectures.load(file);
                Architecture printed =
                        Architectures.parse(Importer.read(file, Map.of()).yaml());
                for (int i = 0; i < 5; i++) {
                    direct.step();
                    printed.step();
                }
                assertThat(direct.firstNonFinite()).isEqualTo(-1);
                assertThat(printed.state().snapshot()).isEqualTo(direct.state().snapshot());
            } catch (BadInputException refusal) {
                refused.add(file.getFileName().toString());
                assertThat(refusal.problems())
                        .hasSizeGreaterThan(3)
                        .allMatch(line -> line.contains("needs cedar's step"));
            }
        }
        assertThat(refused)
                .containsExactly(
                        "cedar__cedar__attractor_dynamics_test_kuka.json", "cedar__cedar__second_architecture.json");
    }

    @Test
    void unknownStepsAreBoundToASensorAndAnOutput() throws Exception {
        Files.writeString(folder.resolve("robot.json"), """
                {"steps": {"my.Eye": {"name": "eye"}, "my.Wheel": {"name": "wheel"},
                  "cedar.dynamics.NeuralField": {"name": "u", "dimensionality": "2", "sizes": ["6", "8"]},
                  "cedar.processing.Projection": {"name": "peak", "output dimensionality": "0", "compression type": "MAXIMUM", "dimension mapping": ""}},
                 "connections": [{"source": "eye.image", "target": "u.input"}, {"source": "u.sigmoided activation", "target": "peak.input"},
                  {"source": "peak.output", "target": "wheel.speed"}]}
                """);
        assertThat(Midge.run(folder, "import", "robot.json").err()).contains("'eye' needs", "'wheel' needs");
        Files.writeString(
                folder.resolve("brain.yaml"),
                Midge.run(folder, "import", "robot.json", "--sensor", "eye=camera:6x8", "--output", "wheel=left")
                        .succeeded()
                        .out());
        Files.writeString(
                folder.resolve("robot.yaml"),
                "format: 1\ninclude: brain.yaml\nsensors: {camera: camera}\noutputs: {left: {range: [-1, 1], safe: 0}}");
        assertThat(Midge.run(folder, "step", "robot.yaml", "--steps", 1, "--kernels", "plain")
                        .succeeded()
                        .out()
                        .split(",", -1))
                .hasSize(50);
    }

    @Test
    void aMutatedFileStepsOrIsRefusedInWords() throws IOException {
        List<Path> samples = new ArrayList<>(files("golden"));
        Stream.of(
                        "cedar__cedar__group",
                        "cedar__cedar__test_arch",
                        "cosivina__cosivina__presetCouplingFFT",
                        "cosivina__cosivina__presetDCCS_old")
                .forEach(name -> samples.add(Project.shared("data/architectures/" + name + ".json")));
        List<String> odd = List.of(
                "0",
                "1",
                "-1",
                "3",
                "0.5",
                "1e30",
                "\"\"",
                "null",
                "[]",
                "{}",
                "[1]",
                "[2,3,4]",
                "[2,2,2,2]",
                "\"x\"",
                "true",
                "NaN",
                "70000");
        Random random = new Random(1);
        Path file = folder.resolve("mutant.json");
        for (int i = 0; i < Integer.getInteger("midge.mutants", 1200); i++) {
            StringBuilder text = new StringBuilder(Files.readString(samples.get(i % samples.size())));
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                List<MatchResult> tokens = Pattern.compile("\\[[^\\[\\]{}]*]|\"[^\"]*\"|-?[\\d.]+")
                        .matcher(text.toString())
                        .results()
                        .toList();
                MatchResult token = tokens.get(random.nextInt(tokens.size()));
                text.replace(
                        token.start(),
                        token.end(),
                        random.nextBoolean()
                                ? odd.get(random.nextInt(odd.size()))
                                : tokens.get(random.nextInt(tokens.size())).group());
            }
            Files.writeString(file, text.substring(0, i % 50 == 0 ? random.nextInt(text.length()) : text.length()));
            try {
                Architectures.load(file).step();
            } catch (BadInputException refusal) {
                assertThat(refusal.problems()).allMatch(line -> line.startsWith(file.toString()));
            }
        }
    }
}
