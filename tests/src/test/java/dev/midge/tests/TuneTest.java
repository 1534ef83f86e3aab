package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuneTest {
    private static final Path TOY = Project.ROOT.resolve("tests/fixtures/tune.yaml");

    @TempDir
    Path folder;

    private Midge.Result tune(Object... options) throws Exception {
        return Midge.run(
                folder,
                Stream.concat(Stream.of("tune", TOY, "--kernels", "plain"), Stream.of(options))
                        .toArray());
    }

    @Test
    @Tag("campaign")
    void itPassesOnFreshSeedsAndResumesFromAJournalOfFormat1() throws Exception {
        Midge.Result whole = tune("--out", "a").succeeded();
        assertThat(whole.err()).contains("generation 1 of at most 30", "seeds from 3");
        assertThat(whole.out()).contains("6 of 6");
        assertThat(Midge.run(folder, "experiment", TOY, "--kernels", "plain").status())
                .isEqualTo(1);
        Midge.run(folder, "experiment", TOY, "--kernels", "plain", "--overlay", "a/tuned.yaml")
                .succeeded();

        Files.copy(
                TOY.resolveSibling("tuning-format-1.journal"),
                Files.createDirectory(folder.resolve("b")).resolve("tuning.journal"));
        assertThat(tune("--out", "b", "--set", "brain.one.value=2").refusal()).contains("no journal of this search");
        assertThat(tune("--out", "b", "--threads", 1).succeeded().err())
                .contains("resuming after 13 candidates")
                .doesNotContain("generation 1 ");
        assertThat(folder.resolve("b/tuned.yaml")).hasSameTextualContentAs(folder.resolve("a/tuned.yaml"));
    }

    @Test
    @Tag("campaign")
    void aSearchThatCannotSucceedSaysSoAndABadOneIsRefused() throws Exception {
        assertThat(tune("--set", "brain.one.value=0").status()).isEqualTo(1);
        Files.writeString(
                folder.resolve("x.yaml"),
                "format: 1\ninclude: " + TOY + "\ntune: {parameters: {brain.slow.tua: [1s, 2s]}}");
        assertThat(Midge.run(folder, "tune", "x.yaml").refusal()).contains("x.yaml:3", "did you mean 'brain.slow.tau'");
    }

    @Test
    void everyShippedVehicleFitsTheJsonSchemaAndATypoDoesNot() throws Exception {
        Files.writeString(
                folder.resolve("schema.json"),
                Midge.run(folder, "schema").succeeded().out());
        Path typo = Files.writeString(
                folder.resolve("typo.yaml"), "format: 1\nbrain: {u: {type: field, kernel: {exite: {}}}}");
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve("configs"))) {
            List<Path> configs = files.filter(file -> file.toString().endsWith(".yaml")
                            && !Project.ROOT.relativize(file).toString().contains("experiments"))
                    .toList();
            List<String> lines = Midge.other(
                            folder,
                            Stream.concat(
                                            Stream.of(
                                                    Project.tool("node"),
                                                    Project.peer("check-schema.js"),
                                                    "schema.json",
                                                    typo),
                                            configs.stream())
                                    .toArray())
                    .succeeded()
                    .out()
                    .lines()
                    .toList();
            assertThat(lines.get(0)).contains("exite");
            assertThat(lines.subList(1, lines.size())).hasSameSizeAs(configs).containsOnly("valid");
        }
    }
}
