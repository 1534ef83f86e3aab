package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.midge.host.log.read.LogReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged command, flown by a ground station that is built on another MAVLink library. */
class GroundStationTest {
    private static final Path ROVER = StationServiceTest.ROVER;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sim", "run"})
    @Tag("campaign")
    void nodeMavlinkFliesAMissionOverALossyLinkAndTheLogReplays(String command) throws Exception {
        boolean onboard = command.equals("run");
        int port = Project.freePort();
        String key = "5a".repeat(32);
        Files.writeString(folder.resolve("key"), key);
        String hil = "udp://:" + Project.freePort();
        List<Object> peer = new ArrayList<>(
                List.of(Project.tool("node"), Project.peer("ground-station.js"), port, onboard ? 1 : 2, "COURSE_TAU"));
        List<Object> arguments = new ArrayList<>(List.of(
                command, ROVER, "--ground-station", "udp://:" + port, "--log", "flight.mcap", "--kernels", "plain"));
        if (onboard) {
            peer.add(key);
            arguments.addAll(List.of("--hil", hil, "--set", "ground-station.signing-key-file=key"));
            // The orders at the end come after the station has left.
            arguments.addAll(List.of("--set", "failsafes.ground-station-lost=warn"));
        } else {
            arguments.addAll(List.of("--speed", 4));
        }
        JsonNode seen;
        try (Midge node = new Midge(folder, Map.of(), peer);
                Midge simulator = onboard
                        ? Midge.start(folder, Map.of(), "hil", ROVER, "--listen", hil, "--duration", "99999")
                        : null;
                Midge vehicle = Midge.start(folder, Map.of(), arguments.toArray())) {
            seen = new ObjectMapper().readTree(node.finish().succeeded().out());
            if (simulator != null) {
                order("return", 1, "arm it first");
                order("arm", 0, "armed");
                order("hold", 0, "told to hold");
                order("land", 0, "told to land");
            }
            vehicle.process.destroy();
            assertThat(vehicle.finish().succeeded().out()).contains("ground station: ");
        }
        assertThat(seen.get("dropped").doubleValue()
                        / (seen.get("dropped").intValue() + seen.get("passed").intValue()))
                .isBetween(0.15, 0.25);
        assertThat(seen.get("items")).extracting(JsonNode::intValue).endsWith(3);
        assertThat(seen.get("type").intValue()).isEqualTo(10);
        assertThat(seen.get("movedBeforeStart").doubleValue()).isLessThan(2);
        assertThat(seen.get("missedEndBy").doubleValue()).isLessThan(2.5);
        assertThat(folder.resolve("uploaded.waypoints")).content().hasLineCount(8);
        Midge.run(folder, "replay", "flight.mcap", "--kernels", "plain").succeeded();
        List<String> changes = new ArrayList<>();
        try (LogReader log = new LogReader(folder.resolve("flight.mcap"))) {
            while (log.next()) {
                log.tick().changes().forEach(change -> changes.add(change.parameter() + " " + change.value()));
            }
        }
        assertThat(changes).contains("brain.course.tau " + seen.get("value").floatValue());
    }

    private void order(String word, int status, String reply) throws Exception {
        Midge.Result result = Midge.run(folder, "order", word);
        assertThat(result.out()).contains(reply);
        assertThat(result.status()).isEqualTo(status);
    }

    @Test
    void checkListsTheNamesOfParameters() throws Exception {
        assertThat(Midge.run(folder, "check", ROVER, "--parameters").succeeded().out())
                .containsPattern("\nCOURSE_TAU +brain.course.tau = 0.08 ");
    }
}
