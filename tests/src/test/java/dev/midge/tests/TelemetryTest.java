package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.midge.actuators.autopilot.SetpointSender;
import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.transport.Connection;
import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.Place;
import dev.midge.workbench.logtool.TlogSummary;
import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.common.SetPositionTargetLocalNed;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real telemetry logs, and two other MAVLink libraries at the far end of a socket. */
class TelemetryTest {
    @TempDir
    Path folder;

    @Test
    void everyLogGivesPymavlinksCounts() throws IOException {
        Map<String, List<String[]>> byFile = Files.readAllLines(Project.shared("data/telemetry/expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .filter(row -> row[1].matches("\\d+"))
                .collect(Collectors.groupingBy(row -> row[0]));
        assertThat(byFile).hasSize(8);
        byFile.forEach((file, rows) -> {
            Map<Boolean, Map<String, Long>> expected = rows.stream()
                    .filter(row -> Long.parseLong(row[3]) > 0)
                    .collect(Collectors.partitioningBy(
                            row -> Dialect.name(Integer.parseInt(row[1])).isPresent(),
                            Collectors.toMap(row -> row[2], row -> Long.parseLong(row[3]))));
            Map<String, Object> found = new TlogSummary(Project.shared("data/telemetry/" + file)).fields();
            assertThat(found.get("messages")).as(file).isEqualTo(expected.get(true));
            assertThat(found.get("unknown"))
                    .as(file)
                    .isEqualTo(expected.get(false).values().stream()
                            .mapToLong(Long::longValue)
                            .sum());
            assertThat(found.get("bad_checksum")).as(file).isEqualTo(file.startsWith("ardusub") ? 4L : 0L);
        });
    }

    @Test
    void aDamagedLogLosesOnlyTheDamagedRecordsAndExports() throws Exception {
        byte[] log = Files.readAllBytes(Project.shared("data/telemetry/vtol.tlog"));
        Arrays.fill(log, 5000, 5100, (byte) 0xFE);
        Files.write(folder.resolve("cut"), Arrays.copyOf(log, log.length - 3));
        long messages = 0;
        for (JsonNode count : LogCommandsTest.info(folder, "cut").get("messages")) {
            messages += count.longValue();
        }
        assertThat(messages).isBetween(23_894L - 7, 23_894L - 2);

        Midge.run(folder, "log", "export", Project.shared("data/telemetry/sitl_arducopter_guided.tlog"), "-o", "out")
                .succeeded();
        assertThat(folder.resolve("out/STATUSTEXT.csv")).content().contains(",1,1,2,Arm: Need Position Estimate,");
        assertThat(folder.resolve("out/GLOBAL_POSITION_INT.csv"))
                .content()
                .startsWith("t,from_system,from_component,time_boot_ms,lat,lon")
                .contains(",-353632");
    }

    @ParameterizedTest
    @CsvSource({
        "log export --from 9999, nothing lies between",
        "log plot, only 'log info' and",
        "replay, only 'log info' and",
        "log repair -o new, only 'log info' and"
    })
    void whatATelemetryLogCannotGiveIsRefused(String command, String reason) throws Exception {
        Files.copy(Project.shared("data/telemetry/vtol.tlog"), folder.resolve("a.tlog"));
        assertThat(Midge.run(folder, (Object[]) (command + " a.tlog").split(" "))
                        .refusal())
                .contains(reason);
        assertThat(folder.resolve("a-telemetry")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("campaign")
    void nodeMavlinkUnderstandsAWholeFlightAndItsEnd(boolean signed) throws Exception {
        int port = Project.freePort();
        String key = "5a".repeat(32);
        Files.writeString(folder.resolve("key"), key);
        List<Object> peer = new ArrayList<>(List.of(Project.tool("node"), Project.peer("read-mavlink.js"), port));
        peer.addAll(signed ? List.of(key) : List.of());
        try (Midge node = new Midge(folder, Map.of(), peer)) {
            node.await(() -> node.said().contains("listening"));
            Midge.run(
                            folder,
                            "run",
                            Project.COPTER,
                            "--arm",
                            "--duration",
                            "4",
                            "--kernels",
                            "plain",
                            "--set",
                            "autopilot={url: 'tcp://:" + port + "'" + (signed ? ", signing-key-file: key}" : "}"))
                    .succeeded();
            List<String> heard = new ArrayList<>();
            for (String line : node.finish().succeeded().out().split("\n")) {
                JsonNode message = new ObjectMapper().readTree(line);
                assertThat(message.get("from").asText() + " "
                                + message.path("signed").asBoolean())
                        .isEqualTo("1/191 " + signed);
                JsonNode value = message.get("value");
                if (message.get("name").asText().equals("PARAM_SET")) {
                    heard.add(value.get("paramId").asText() + " " + value.get("paramValue"));
                }
                heard.add(
                        value.has("command")
                                ? value.get("command") + " " + value.get("_param2")
                                : String.format(
                                        Locale.ROOT,
                                        "%s %.1f",
                                        value.get("typeMask"),
                                        value.path("vx").doubleValue()));
            }
            assertThat(heard)
                    .containsSubsequence(
                            "511 40000",
                            "GUID_TIMEOUT 0.5",
                            "176 4",
                            "400 0",
                            "22 0",
                            "1479 1.8",
                            "1479 0.0",
                            "176 17");
        }
        assertThat(LogCommandsTest.info(folder, "logs/midge-00001.tlog")
                        .at("/messages/COMMAND_LONG")
                        .intValue())
                .isGreaterThan(4);
        Midge.run(folder, "replay", "logs/midge-00001.mcap", "--kernels", "plain")
                .succeeded();
    }

    @Test
    void dronefleetUnderstandsASetpointOverASocket() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Link link = new Link(
                        new Connection(Url.parse("tcp://:" + server.getLocalPort(), Place.of("test")), false));
                Socket socket = server.accept()) {
            socket.setSoTimeout(30_000);
            while (socket.getInputStream().available() == 0) {
                link.send(link.draft(SetpointSender.LOCAL_TARGET, 1, 191)
                        .set("type_mask", 0x05C7)
                        .set("coordinate_frame", 8)
                        .set("vy", -0.8)
                        .set("target_system", 1));
                link.flush();
                LockSupport.parkNanos(10_000_000);
            }
            SetPositionTargetLocalNed heard = (SetPositionTargetLocalNed)
                    MavlinkConnection.create(socket.getInputStream(), socket.getOutputStream())
                            .next()
                            .getPayload();
            assertThat(List.of(
                            heard.typeMask().value(),
                            heard.coordinateFrame().value(),
                            heard.vy(),
                            heard.targetSystem()))
                    .containsExactly(0x05C7, 8, -0.8f, 1);
        }
    }
}
