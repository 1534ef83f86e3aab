package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two processes, as on a bench. */
class HilTest {
    private static final List<String> FLIGHT = List.of("--wind", "0,0.3,0", "--seed", "7", "--duration", "12");

    @TempDir
    Path folder;

    private Midge start(List<?> first, List<?> second) throws IOException {
        return Midge.start(
                folder, Map.of(), Stream.concat(first.stream(), second.stream()).toArray());
    }

    /** Both ends get {@code both}; returns what the simulator printed. */
    private String fly(Path config, String listen, String call, List<String> both, List<String> flight)
            throws Exception {
        List<String> options = Stream.concat(both.stream(), flight.stream()).toList();
        try (Midge simulator = start(List.of("hil", config, "--listen", listen, "--truth", "hil.csv"), options);
                Midge onboard = start(
                        List.of("run", config, "--hil", call, "--arm", "--kernels", "plain", "--log", "hil.mcap"),
                        both)) {
            onboard.finish().succeeded();
            return simulator.finish().succeeded().out();
        }
    }

    private void assertSameAsSim(Path config, List<String> flight, String... sets) throws Exception {
        start(
                        List.of("sim", config, "--truth", "sim.csv", "--kernels", "plain"),
                        Stream.concat(flight.stream(), Stream.of(sets)).toList())
                .finish()
                .succeeded();
        assertThat(folder.resolve("hil.csv")).hasSameBinaryContentAs(folder.resolve("sim.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    @Tag("campaign")
    void lockstepWritesTheSameTruthAsSim(String scheme) throws Exception {
        String url = scheme + "://127.0.0.1:" + Project.freePort();
        fly(Project.BLIMP, url, url, List.of(), FLIGHT);
        assertSameAsSim(Project.BLIMP, FLIGHT);
        Midge.run(folder, "replay", "hil.mcap", "--kernels", "plain").succeeded();
        JsonNode tlog = LogCommandsTest.info(folder, "hil.tlog");
        assertThat(tlog.at("/messages/HIL_ACTUATOR_CONTROLS").intValue()).isGreaterThanOrEqualTo(600);
        assertThat(tlog.get("senders").has("1/1"))
                .as("with no autopilot aboard, the controller is component 1")
                .isTrue();
    }

    @Test
    @Tag("campaign")
    void alsoOverASerialCableWithEverySensorAndSigning() throws Exception {
        Files.writeString(folder.resolve("key"), "a made-up passphrase\n");
        String[] sets = {
            "--set", "sensors={camera: camera, air: barometer, imu: imu, range: range, cell: {type: battery, low: 1V}}",
            "--set",
                    "brain.cruise={type: sum, offset: -100, inputs: [{from: air.pressure, gain: 0.000993}, imu.gyro-z, {from: range, gain: 0.01}, {from: cell, gain: 0.001}]}"
        };
        try (Midge cable = Midge.cable(folder)) {
            List<String> both = Stream.concat(Stream.of(sets), Stream.of("--signing-key", "key"))
                    .toList();
            assertThat(fly(Project.BLIMP, "serial:a?baud=921600", "serial:b?baud=921600", both, FLIGHT))
                    .contains("0 without a good signature");
            assertThat(cable.process.isAlive()).isTrue();
        }
        assertSameAsSim(Project.BLIMP, FLIGHT, sets);
    }

    @Test
    @Tag("campaign")
    void alsoWithATenthOfThePacketsLostOnTheWay() throws Exception {
        InetSocketAddress simulator = new InetSocketAddress(InetAddress.getLoopbackAddress(), Project.freePort());
        try (DatagramSocket proxy = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            new Thread(() -> relay(proxy, simulator)).start();
            assertThat(fly(
                            Project.BLIMP,
                            "udp://:" + simulator.getPort(),
                            "udp://:" + proxy.getLocalPort(),
                            List.of(),
                            FLIGHT))
                    .doesNotContain(" 0 lost");
        }
        assertSameAsSim(Project.BLIMP, FLIGHT);
    }

    private static void relay(DatagramSocket proxy, SocketAddress simulator) {
        Random random = new Random(1);
        SocketAddress onboard = simulator;
        try {
            while (!proxy.isClosed()) {
                DatagramPacket packet = new DatagramPacket(new byte[2000], 2000);
                proxy.receive(packet);
                boolean down = packet.getSocketAddress().equals(simulator);
                onboard = down ? onboard : packet.getSocketAddress();
                packet.setSocketAddress(down ? onboard : simulator);
                if (random.nextInt(10) > 0) {
                    proxy.send(packet);
                }
            }
        } catch (IOException closed) {
            // The flight is over.
        }
    }

    @Test
    @Tag("campaign")
    void alsoForTheCopterWithItsAutopilotAndAFaultyLink() throws Exception {
        String url = "tcp://:" + Project.freePort();
        List<String> flight = List.of(
                "--duration",
                "15",
                "--set",
                "sim.faults=[{kind: loss, of: hil, amount: 10%}, {kind: corruption, of: hil, amount: 2%}]");
        assertThat(fly(Project.COPTER, url, url, List.of(), flight))
                .contains("5.0 m up")
                .doesNotContain("off the line");
        assertSameAsSim(Project.COPTER, flight);
    }

    @Test
    @Tag("campaign")
    void inRealTimeACutLinkBringsTheFailsafeAndRealMotorsFollow() throws Exception {
        String url = "udp://:" + Project.freePort();
        FakePwm pwm = FakePwm.in(folder);
        try (Midge simulator = start(
                        List.of("hil", Project.BLIMP, "--listen", url, "--realtime", "--duration", "7"),
                        List.of("--set", "sim.faults={kind: loss, of: hil, from: 4s, amount: 100%}"));
                Midge onboard = start(
                        List.of("run", Project.BLIMP, "--hil", url, "--arm", "--kernels", "plain", "--log", "hil.mcap"),
                        List.of("--sysfs", pwm.root()))) {
            onboard.await(() -> pwm.pulse(0) > FakePwm.NEUTRAL);
            assertThat(onboard.finish().succeeded().out()).contains("ended failsafe");
            assertThat(simulator.finish().succeeded().out()).contains("round trip");
        }
        assertThat(LogCommandsTest.info(folder, "hil.mcap").get("events").toString())
                .contains("max-age [camera]");
        assertThat(pwm.pulses()).containsOnly(FakePwm.NEUTRAL);
    }

    @Test
    @Tag("campaign")
    void inRealTimeTheBlimpHoldsItsLineWithLossAndDelay() throws Exception {
        String url = "udp://:" + Project.freePort();
        String faults = "sim.faults=[{kind: loss, of: hil, amount: 5%}, {kind: delay, of: hil, amount: 40ms}]";
        String report = fly(
                Project.BLIMP,
                url,
                url,
                List.of(),
                List.of("--realtime", "--wind", "0,0.3,0", "--duration", "40", "--set", faults));
        assertThat(Double.parseDouble(report.replaceFirst("(?s)flew (\\S+) m.*", "$1")))
                .isGreaterThan(20);
        assertThat(Double.parseDouble(report.replaceFirst("(?s).*off the line \\((\\S+) %.*", "$1")))
                .isLessThan(5);
    }

    @Test
    @Tag("campaign")
    void whatCannotWorkIsRefusedAtTheStart() throws Exception {
        for (String end : List.of("hil --listen", "run --hil")) {
            assertThat(Midge.run(folder, end.split(" ")[0], Project.BLIMP, end.split(" ")[1], "serial:a?baud=115200")
                            .refusal())
                    .contains("115200 baud is too slow", "use baud=460800");
        }
        String url = "udp://:" + Project.freePort();
        try (Midge simulator = start(List.of("hil", Project.BLIMP, "--listen", url), List.of())) {
            Midge.Result other = Midge.run(folder, "run", Project.ROVER, "--hil", url);
            assertThat(other.status()).isEqualTo(2);
            assertThat(other.err()).contains("give both ends the same config");
            Midge.Result refused = simulator.finish();
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("give both ends the same config");
        }
    }

    @ParameterizedTest
    @CsvSource({"--duration=9, never armed", "--duration=1 --arm, cut short: the controller ended first"})
    @Tag("campaign")
    void aFlightThatWasNotFlownFails(String options, String reason) throws Exception {
        String url = "udp://:" + Project.freePort();
        try (Midge simulator = start(List.of("hil", Project.BLIMP, "--listen", url), List.of("--duration", "2"))) {
            start(
                            List.of("run", Project.BLIMP, "--hil", url, "--kernels", "plain", "--no-log"),
                            List.of(options.split(" ")))
                    .finish()
                    .succeeded();
            Midge.Result result = simulator.finish();
            assertThat(result.status()).isOne();
            assertThat(result.err()).contains(reason);
        }
    }
}
