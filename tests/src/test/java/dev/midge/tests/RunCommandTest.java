package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    @TempDir
    Path folder;

    private FakePwm pwm;

    @BeforeEach
    void makeChip() throws IOException {
        pwm = FakePwm.in(folder);
    }

    private Midge start(Object... options) throws IOException {
        Stream<Object> common = Stream.of(
                "run", Project.BLIMP, "--sysfs", pwm.root(), "--camera", Project.picture("translate_conveyor.y4m"));
        return Midge.start(
                folder, Map.of(), Stream.concat(common, Stream.of(options)).toArray());
    }

    private Set<Long> pulsesUntilExit(Midge run) throws Exception {
        Set<Long> seen = new HashSet<>();
        while (!run.process.waitFor(10, TimeUnit.MILLISECONDS)) {
            seen.addAll(pwm.pulses());
        }
        seen.remove(0L);
        return seen;
    }

    @Test
    void aRealVideoBecomesChangingPulsesThatEndNeutral() throws Exception {
        try (Midge run = start("--arm")) {
            assertThat(pulsesUntilExit(run))
                    .hasSizeGreaterThan(50)
                    .allMatch(pulse -> pulse >= 1_000_000 && pulse <= 2_000_000);
            assertThat(run.finish().succeeded().err()).contains("vector kernels", "armed");
        }
        Midge.run(folder, "replay", "logs/midge-00001.mcap", "--kernels", "plain")
                .succeeded();
        assertThat(pwm.pulses()).containsOnly(FakePwm.NEUTRAL);
    }

    @Test
    void withoutArmNothingMoves() throws Exception {
        try (Midge run = start("--duration", "1", "--kernels", "plain")) {
            assertThat(pulsesUntilExit(run)).containsOnly(FakePwm.NEUTRAL);
            run.finish().succeeded();
        }
    }

    @Test
    @Tag("campaign")
    void staysUnder128MegabytesOnceArmedAndEndsNeutralOnSigterm() throws Exception {
        try (Midge run = start("--arm", "--pid-file", "pid")) {
            run.await(() -> pwm.pulse(0) > FakePwm.NEUTRAL);
            Thread.sleep(2000);
            String pid = Files.readString(folder.resolve("pid")).strip();
            assertThat(pid).isEqualTo(Long.toString(run.process.pid()));
            Matcher resident =
                    Pattern.compile("VmRSS:\\s*(\\d+) kB").matcher(Files.readString(Path.of("/proc", pid, "status")));
            assertThat(resident.find()).isTrue();
            assertThat(Long.parseLong(resident.group(1)) * 1024).isLessThan(128_000_000);
            run.process.destroy();
            run.finish().succeeded();
        }
        assertThat(LogCommandsTest.info(folder, "logs/midge-00001.mcap")
                        .get("closed")
                        .booleanValue())
                .isTrue();
        assertThat(pwm.pulses()).containsOnly(FakePwm.NEUTRAL);
    }

    @Test
    @Tag("campaign")
    void afterKill9TheLogLacksAtMostItsLastMomentsAndReplays() throws Exception {
        try (Midge run = start("--arm", "--log", "killed.mcap", "--kernels", "plain")) {
            run.await(() -> run.said().contains("\narmed"));
            Thread.sleep(4000);
            run.process.destroyForcibly().waitFor();
        }
        JsonNode info = LogCommandsTest.info(folder, "killed.mcap");
        assertThat(info.get("closed").booleanValue()).isFalse();
        assertThat(info.get("duration_s").doubleValue()).isGreaterThan(2.5);
        Midge.run(folder, "replay", "killed.mcap", "--kernels", "plain").succeeded();
    }

    @Test
    @Tag("campaign")
    void aFullDiskIsReportedAndControlGoesOn() throws Exception {
        try (Midge run = start("--arm", "--log", "/dev/full", "--duration", "2", "--kernels", "plain")) {
            assertThat(pulsesUntilExit(run)).hasSizeGreaterThan(10);
            assertThat(run.finish().succeeded().err()).contains("control goes on", "No space left on device");
        }
    }

    @Test
    void aCutOffVideoIsRefusedBeforeAnyMotorIsTouched() throws Exception {
        Files.write(
                folder.resolve("cut.y4m"),
                Arrays.copyOf(Files.readAllBytes(Project.picture("translate_conveyor.y4m")), 100_000));
        assertThat(Midge.run(folder, "run", Project.BLIMP, "--sysfs", pwm.root(), "--camera", "cut.y4m", "--arm")
                        .refusal())
                .startsWith("cut.y4m: the video is cut off after 5 whole frames");
        assertThat(pwm.pulses()).containsOnly(0L);
    }
}
