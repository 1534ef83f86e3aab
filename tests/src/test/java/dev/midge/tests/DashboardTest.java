package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.engine.Block;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.TickRecorder;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.telemetry.FeedClient;
import dev.midge.host.telemetry.FeedPort;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DashboardTest {
    private final ObjectMapper json = new ObjectMapper();
    private final HttpClient client = HttpClient.newHttpClient();

    @TempDir
    Path folder;

    private Midge.Result browse(String scene, String address) throws Exception {
        Midge.Result result = Midge.other(
                folder, Project.tool("node"), Project.peer("dashboard.js"), Project.tool("chromium"), scene, address);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path picture :
                    files.filter(file -> file.toString().endsWith(".png")).toList()) {
                Files.copy(
                        picture, Path.of("target").resolve(picture.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return result.succeeded();
    }

    private JsonNode ask(String address, String route, String question) throws Exception {
        HttpResponse<String> response = client.send(
                HttpRequest.newBuilder(URI.create(address + "api/" + route))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(question))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        return response.statusCode() == 200
                ? json.readTree(response.body())
                : json.createObjectNode().put("refused", response.body());
    }

    /** The status of a request with just these headers. */
    private static int status(int port, String request, String... headers) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nContent-Length: 0\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return Integer.parseInt(
                    new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9));
        }
    }

    @Test
    @Tag("campaign")
    void aBrowserTunesStopsAndRewiresALiveSimulation() throws Exception {
        try (Midge sim = Midge.start(
                folder, Map.of(), "sim", Project.BLIMP, "--dash", "--log", "a.mcap", "--kernels", "plain")) {
            browse("live", sim.firstLine());
            ProcessHandle dash = sim.process.children().findFirst().orElseThrow();
            sim.process.destroy();
            sim.finish().succeeded();
            dash.onExit().get(60, TimeUnit.SECONDS);
        }
        Midge.run(folder, "replay", "a.mcap", "--kernels", "plain").succeeded();
        assertThat(folder.resolve("tuned-1.yaml")).hasContent("format: 1\ntuned: {brain.course.resting-level: -30.0}");
        assertThat(Midge.run(folder, "check", Project.BLIMP, "--overlay", "tuned-1.yaml")
                        .succeeded()
                        .out())
                .containsPattern("course: .* an input of (29|30)");
        assertThat(new Controller(Vehicle.read(ConfigFile.load(folder.resolve("edited-1.yaml"), List.of())))
                        .brain()
                        .elements())
                .extracting(Block::name)
                .contains("<img src=x onerror=alert(1)>");
    }

    @Test
    @Tag("campaign")
    void aBrowserScrubsThroughALog() throws Exception {
        Midge.run(
                        folder,
                        "sim",
                        Project.BLIMP,
                        "--duration",
                        40,
                        "--wind",
                        "0,0.3,0",
                        "--log",
                        "a.mcap",
                        "--truth",
                        "t.csv",
                        "--kernels",
                        "plain",
                        "--set",
                        "sim.faults={kind: off, of: camera, from: 20s, until: 23s}")
                .succeeded();
        try (Midge dash = Midge.start(folder, Map.of(), "dash", "a.mcap", "--port", 0)) {
            String shown = browse("log", dash.firstLine()).out();
            assertThat(Double.parseDouble(shown.split(",")[0]))
                    .isCloseTo(
                            Double.parseDouble(Files.readAllLines(folder.resolve("t.csv"))
                                    .get(401)
                                    .split(",")[5]),
                            within(0.001));
        }
    }

    @Test
    void aCutOffLogIsShownWithItsMissionAtAnyTime() throws Exception {
        Midge.run(
                        folder,
                        "sim",
                        Flights.config("rover-mission"),
                        "--mission",
                        Project.ROOT.resolve("tests/fixtures/stored-format-1.mission"),
                        "--duration",
                        60,
                        "--log",
                        "a.mcap",
                        "--kernels",
                        "plain")
                .succeeded();
        try (FileChannel log = FileChannel.open(folder.resolve("a.mcap"), StandardOpenOption.WRITE)) {
            log.truncate(log.size() * 9 / 10);
        }
        try (Midge dash = Midge.start(folder, Map.of(), "dash", "a.mcap", "--port", 0)) {
            String address = dash.firstLine();
            JsonNode model = ask(address, "model", "{}");
            assertThat(model.at("/state/last").asDouble()).isBetween(50.0, 56.0);
            String flight = "{\"flight\":" + model.get("flight");
            for (double time : new double[] {44, 3, 20, 21, 0}) {
                JsonNode moment = ask(address, "moment", flight + ",\"shown\":[\"course\"],\"time\":" + time + "}")
                        .get("moment");
                assertThat(moment.get("time").asDouble()).isEqualTo(time);
                assertThat(moment.get("doubt").asText()).isEmpty();
                assertThat(moment.at("/plots/0/curves")).hasSize(4);
            }
            dash.await(() -> ask(address, "moment", flight + "}")
                    .at("/state/trouble")
                    .asText()
                    .contains("cut off"));
            JsonNode history = ask(address, "journey", flight + "}");
            assertThat(history.at("/route/0/0").asDouble()).isCloseTo(28.7, within(0.1));
            assertThat(history.at("/fence/0/3").asDouble()).isEqualTo(200);
            assertThat(ask(address, "stop", "{}").get("refused").asText()).contains("a log cannot be changed");

            int port = URI.create(address).getPort();
            String host = "Host: localhost:" + port;
            assertThat(status(port, "GET /", host)).isEqualTo(200);
            assertThat(status(port, "GET /", "Host: evil.example:" + port)).isEqualTo(403);
            assertThat(status(port, "GET /", "Host: 127.0.0.1.evil.example")).isEqualTo(403);
            assertThat(status(
                            port,
                            "POST /api/model",
                            host,
                            "Content-Type: application/json",
                            "Origin: http://evil.example"))
                    .isEqualTo(403);
            assertThat(status(port, "POST /api/model", host, "Content-Type: text/plain"))
                    .isEqualTo(405);
            assertThat(status(port, "GET /../Server.class", host)).isEqualTo(404);
            assertThat(ask(address, "model", "[".repeat(100)).get("refused").asText())
                    .contains("8 levels");
        }
    }

    @Test
    void beyondLoopbackThePageAndTheFeedNeedTheirTokens() throws Exception {
        String feed = ":" + Project.freePort();
        assertThat(Midge.run(folder, "sim", Project.ROVER, "--feed", "tcp://0.0.0.0" + feed)
                        .refusal())
                .contains("--token-file");
        Files.writeString(folder.resolve("token"), "0123456789abcdef\n");
        try (Midge sim = Midge.start(
                        folder,
                        Map.of(),
                        "sim",
                        Project.ROVER,
                        "--feed",
                        "tcp://" + feed,
                        "--token-file",
                        "token",
                        "--kernels",
                        "plain");
                Midge dash = Midge.start(folder, Map.of(), "dash", "tcp://" + feed, "--host", "0.0.0.0", "--port", 0)) {
            String[] address = dash.firstLine().split("[:/]+\\??");
            int port = Integer.parseInt(address[2]);
            String host = "Host: 192.168.1.9:" + port;
            assertThat(status(port, "GET /", host)).isEqualTo(403);
            assertThat(status(port, "GET /?token=0", host)).isEqualTo(403);
            assertThat(status(port, "GET /?" + address[3], host)).isEqualTo(200);
            assertThat(status(port, "GET /app.js", host, "Cookie: a=b; midge-" + port + address[3].substring(5)))
                    .isEqualTo(200);
            assertThat(status(port, "GET /?" + address[3], "Host: evil.example"))
                    .isEqualTo(403);
            sim.await(() -> dash.said().contains("the token is wrong"));
        }
    }

    @Test
    @Tag("campaign")
    void tenBrowsersAreServedBesideStalledOnesAndStopReachesTheMotors() throws Exception {
        String feed = "tcp://:" + Project.freePort();
        FakePwm pwm = FakePwm.in(folder);
        Files.writeString(
                folder.resolve("v.yaml"),
                "format: 1\nstep: 20ms\nbrain: {u: {type: constant, value: 0.5}}\noutputs: {left: {from: u}}\nfailsafes: {overruns: warn}\nhardware: {left: {device: esc, pwm: 0}}");
        Path duty = pwm.root().resolve("pwmchip0/pwm0/duty_cycle");
        try (Midge run = Midge.start(
                        folder,
                        Map.of(),
                        "run",
                        "v.yaml",
                        "--arm",
                        "--sysfs",
                        pwm.root(),
                        "--feed",
                        feed,
                        "--no-log",
                        "--kernels",
                        "plain");
                Midge dash = Midge.start(folder, Map.of(), "dash", feed, "--port", 0)) {
            String address = dash.firstLine();
            run.await(() -> ask(address, "model", "{}").has("flight")
                    && Files.readString(duty).startsWith("1750"));
            String flight = "{\"flight\":" + ask(address, "model", "{}").get("flight");
            List<Socket> stalled = new ArrayList<>();
            for (int i = 0; i < 20; i++) {
                stalled.add(new Socket(
                        InetAddress.getLoopbackAddress(), URI.create(address).getPort()));
                stalled.get(i)
                        .getOutputStream()
                        .write("POST /api/moment HTTP/1.1\r\nHo".getBytes(StandardCharsets.US_ASCII));
            }
            ExecutorService browsers = Executors.newFixedThreadPool(10);
            for (Future<JsonNode> answer : browsers.invokeAll(Collections.<Callable<JsonNode>>nCopies(
                    200, () -> ask(address, "moment", flight + ",\"shown\":[\"u\"]}")))) {
                assertThat(answer.get().at("/state/kind").asText()).isEqualTo("vehicle");
            }
            browsers.shutdown();
            assertThat(ask(address, "pause", flight + "}").get("refused").asText())
                    .contains("only a simulation");
            ask(address, "tune", flight + ",\"key\":\"brain.u.value\",\"value\":0.25}");
            run.await(() -> Files.readString(duty).startsWith("1625"));
            assertThat(ask(address, "stop", "{}").path("stopped").asBoolean()).isTrue();
            assertThat(duty).content().startsWith("1500");
            run.await(() -> run.said().contains("stopped"));
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    /** Browsers reach only the dashboard, so the worst that the controller can meet is a dashboard that stalls. */
    @Test
    void aDashboardThatReadsStallsOrLeavesChangesNoBitAndCausesNoAllocation() throws Exception {
        Flights.Flight watched = new Flights.Flight(
                "rover-mission", MissionFile.read(Project.ROOT.resolve("tests/fixtures/stored-format-1.mission")));
        Flights.Flight alone = new Flights.Flight("rover-mission", watched.navigator.mission()).armed();
        try (FeedPort port = new FeedPort(new Url(Url.Kind.TCP, "127.0.0.1", 0, Place.of("test")), Optional.empty());
                VehicleRuntime loop = watched.armed().loop) {
            loop.serveDashboard(port, new TickRecorder(watched.controller, "test", "sim", List.of()), Optional.empty());
            var meter = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
            long[] threads = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("midge-feed"))
                    .mapToLong(Thread::getId)
                    .toArray();
            try (FeedClient dash =
                    new FeedClient(Url.parse("tcp://:" + port.port(), Place.of("test")), Optional.empty())) {
                assertThat(dash.next()).isPresent();
                for (boolean reading : new boolean[] {true, false}) {
                    long least = Long.MAX_VALUE;
                    for (int round = 0; round < 20 && least > 0; round++) {
                        long others = LongStream.of(meter.getThreadAllocatedBytes(threads))
                                .sum();
                        long own = ThreadMeter.allocatedBytes();
                        watched.run(reading ? 5 : 200);
                        own = ThreadMeter.allocatedBytes() - own;
                        alone.run(reading ? 5 : 200);
                        for (int tick = 0; reading && tick < 250; tick++) {
                            assertThat(dash.next()).isPresent();
                        }
                        least = Math.min(
                                least,
                                own
                                        + LongStream.of(meter.getThreadAllocatedBytes(threads))
                                                .sum()
                                        - others);
                    }
                    assertThat(least).isZero();
                }
            }
            watched.run(5);
            alone.run(5);
        }
        assertThat(watched.controller.brain().state().snapshot())
                .isEqualTo(alone.controller.brain().state().snapshot());
    }
}
