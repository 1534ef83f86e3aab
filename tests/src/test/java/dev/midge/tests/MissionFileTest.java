package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.midge.dft.config.BadInputException;
import dev.midge.host.mission.Item;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCheck;
import dev.midge.host.mission.MissionFile;
import dev.midge.workbench.plot.MissionListing;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissionFileTest {
    private static final Map<String, String> REFUSED = Map.of(
            "structure_scan.plan",
            "stores no commands",
            "fence_rally.plan",
            "outside the fence",
            "px4_vtol.plan",
            "command 84",
            "copter_jump.txt",
            "command 115",
            "dronekit_mp.txt",
            "underground",
            "comments_blank_lines.txt",
            "terrain",
            "frames_0_3_10_crlf.txt",
            "km from home",
            "large_529.txt",
            "terrain");

    @TempDir
    Path folder;

    private static Path real(String name) {
        return Project.shared("data/missions/" + name);
    }

    private Mission read(String text, Charset charset) throws IOException {
        return MissionFile.read(Files.writeString(folder.resolve("m"), text, charset));
    }

    @Test
    void everyRealFileIsReadAsExpectedAndPassedOrRefusedWithItsReason() throws IOException {
        List<String> rows = Files.readAllLines(real("expected.tsv"));
        assertThat(rows).hasSize(18);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            Path file = real(cells[0]);
            if (cells[0].equals("structure_scan.plan")) {
                assertThatThrownBy(() -> MissionFile.read(file)).hasMessageContaining(REFUSED.get(cells[0]));
                continue;
            }
            Mission mission = MissionFile.read(file);
            String commands = (mission.items().isEmpty() ? mission.fence() : mission.items())
                    .stream().map(item -> "" + item.command()).collect(Collectors.joining(","));
            assertThat(cells[0].endsWith(".plan") || !cells[3].startsWith("16,") ? commands : "16," + commands)
                    .as(cells[0])
                    .isEqualTo(cells[3]);
            String problems = String.join("\n", MissionCheck.problems(mission));
            assertThat(problems).as(cells[0]).contains(REFUSED.getOrDefault(cells[0], ""));
            assertThat(problems.isEmpty()).as(problems).isEqualTo(!REFUSED.containsKey(cells[0]));
            assertThat(MissionFile.print(read(MissionFile.print(mission), StandardCharsets.UTF_8)))
                    .isEqualTo(MissionFile.print(mission));
        }
    }

    @Test
    void otherSpellingsGiveTheSameMission() throws IOException {
        String text = Files.readString(real("copter_jump.txt"));
        String expected = MissionFile.print(MissionFile.read(real("copter_jump.txt")));
        for (String spelt : List.of(
                "\ufeff" + text,
                text.replace("\n", "\r"),
                text.replace('\t', ','),
                text.replace('.', ','),
                text.replace('.', ',').replace('\t', ';'),
                text.toLowerCase(Locale.ROOT),
                "\n" + text.replace("\n", " \t\n\n"))) {
            assertThat(MissionFile.print(read(spelt, StandardCharsets.UTF_8))).isEqualTo(expected);
            assertThat(MissionFile.print(read(spelt, StandardCharsets.UTF_16LE)))
                    .isEqualTo(expected);
        }
        assertThatThrownBy(() -> read(text.replace('.', ',').replace('\t', ','), StandardCharsets.UTF_8))
                .hasMessageContaining("m:2: a row needs 12 values");
    }

    @Test
    void aStoredMissionOfFormat1StillOpens() {
        Mission mission = MissionFile.read(Project.ROOT.resolve("tests/fixtures/stored-format-1.mission"));
        assertThat(mission.home()).contains(new dev.midge.host.mission.Point(47.397742, 8.545594, 488));
        assertThat(mission.items()).extracting(Item::command).containsExactly(22, 16, 177, 20);
        assertThat(mission.items().get(2).param1()).isEqualTo(2);
        assertThat(mission.items().get(1).param4()).isNaN();
        assertThat(mission.fence()).extracting(Item::param1).containsExactly(200f);
        assertThat(mission.rally()).hasSize(1);
    }

    @Test
    void tenThousandItemsLoadAndFarMoreAreRefused() throws IOException {
        String row = "1\t0\t3\t16\t0\t0\t0\t0\t47.1\t8.1\t20\t1\n";
        assertThat(read("QGC WPL 110\n" + row.repeat(10_000), StandardCharsets.UTF_8)
                        .items())
                .hasSize(10_000);
        assertThatThrownBy(() -> read("QGC WPL 110\n" + row.repeat(100_000), StandardCharsets.UTF_8))
                .hasMessageContaining("limit of 32000");
        assertThatThrownBy(() -> read("{\"a\":" + "[".repeat(100_000), StandardCharsets.UTF_8))
                .isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fence_rally.plan", "survey.plan", "copter_jump.txt", "fence_110.txt"})
    void damagedFilesAreReadOrRefused(String name) throws IOException {
        Fuzz.run(Files.readAllBytes(real(name)), 250, folder.resolve("m"), file -> {
            Mission mission = MissionFile.read(file);
            MissionCheck.problems(mission);
            MissionCheck.warnings(mission);
            MissionListing.lines(mission);
        });
    }

    @Test
    void showListsAndDraws() throws Exception {
        assertThat(new ObjectMapper()
                        .readTree(Midge.run(folder, "mission", "show", real("dronekit_mp.txt"), "--json")
                                .succeeded()
                                .out())
                        .get("items"))
                .hasSize(6);
        assertThat(Midge.run(folder, "mission", "show", real("fence_rally.plan"))
                        .succeeded()
                        .out())
                .contains("keep-in circle", "rally point");
        assertThat(ImageIO.read(folder.resolve("midge-mission.png").toFile()).getWidth())
                .isEqualTo(800);
        assertThat(Midge.run(folder, "sim", Flights.config("aircraft"), "--mission", real("copter_jump.txt"))
                        .refusal())
                .contains("copter_jump.txt:5: item 3 is command 115");
    }
}
