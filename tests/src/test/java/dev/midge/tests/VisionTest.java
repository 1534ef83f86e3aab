package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import dev.midge.camera.source.Videos;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.dft.math.Noise;
import dev.midge.workbench.plot.VisionBrain;
import dev.midge.workbench.plot.Y4mFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Optic flow and looming, on frames made from photographs and on real clips. */
class VisionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"village forest park, 1.2, 1", "crop_rows dirt_dark, 1.8, 1.5"})
    void flowBetweenTwoFramesMeetsItsTargets(String photographs, double degrees, double percent) {
        FlowScore score = new FlowScore();
        Stream.of(photographs.split(" ")).forEach(name -> score.addPairs(name, 10, 1));
        assertThat(score.meanDegrees()).isLessThan(degrees);
        assertThat(score.medianPercent()).isLessThan(percent);
    }

    @ParameterizedTest
    @EnumSource
    void flowIsRobust(FlowScore.Trouble trouble) {
        FlowScore score = new FlowScore();
        Stream.of("village", "forest", "park").forEach(name -> score.addFlights(name, trouble, 12, 1));
        assertThat(score.meanDegrees()).isLessThan(2);
        assertThat(score.medianPercent()).isLessThan(1.5);
    }

    @Test
    void approachesRaiseTheAlarmInTimeWithTheirSideAndTimeToContact() {
        LoomingScore score = new LoomingScore(true, 1000, 100);
        assertThat(score.alarmed()).isGreaterThanOrEqualTo(98);
        assertThat(LoomingScore.quantile(score.timeRatios, 0.5)).isBetween(0.85, 1.15);
        assertThat(LoomingScore.quantile(score.sideErrors, 0.9)).isLessThan(0.2);
        assertThat(new LoomingScore(true, 1000, 5, "brain.threat.inputs=").alarmed())
                .isZero();
    }

    @Test
    void harmlessScenesSeldomDo() {
        assertThat(new LoomingScore(false, 2000, 100).alarmed()).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward_highway", "translate_car_overhead", "translate_conveyor"})
    void realClipsRaiseNoAlarm(String clip) throws Exception {
        List<String> rows = Midge.run(folder, "vision", Project.picture(clip + ".y4m"))
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(rows.get(0).split(",", -1)[7]).isEqualTo("collision");
        assertThat(rows.subList(1, rows.size()))
                .hasSizeGreaterThan(70)
                .allMatch(row -> row.split(",", -1)[7].equals("0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"drawn.y4m", "drawn.mkv"})
    @Tag("campaign")
    void theDrawnVideoShowsTheAlarmOnTheFramesThatTheTableDoes(String name) throws Exception {
        Random random = new Random(Noise.mix(1003));
        Scenes.Clip clip = Scenes.approach(random);
        try (Y4mFile video = new Y4mFile(folder.resolve("in.y4m"), FrameSize.STANDARD, 40_000_000)) {
            IntStream.range(0, clip.frames())
                    .forEach(frame -> video.add(Scenes.frame(clip.views().apply(frame), random)));
        }
        List<Boolean> table = Midge.run(folder, "vision", "in.y4m", "--output", name)
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1)[7].equals("1"))
                .toList();
        List<Boolean> redCorner = new ArrayList<>();
        FrameSize size = new FrameSize(40, 30, true);
        try (FrameSource drawn = Videos.open(folder.resolve(name), size)) {
            for (byte[] frame = new byte[size.bytes()]; drawn.next(frame); ) {
                redCorner.add((frame[0] & 0xFF) - (frame[1] & 0xFF) > 150);
            }
        }
        assertThat(redCorner).isEqualTo(table).contains(true, false);
        assertThat(table.subList(clip.frames() - 10, clip.frames()))
                .as("the decision is stable up to contact")
                .containsOnly(true);
        assertThat(Midge.run(folder, "vision", "in.y4m", "--output", "in.y4m").refusal())
                .contains("choose another name");
    }

    @Test
    void theEyeAllocatesNothingAndGoesOnExactlyFromAnySavedState() {
        Random random = new Random(1);
        List<float[]> frames = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            Scenes.Clip clip = i % 2 == 0 ? Scenes.approach(random) : Scenes.harmless(random);
            IntStream.range(0, clip.frames())
                    .forEach(frame -> frames.add(Scenes.frame(clip.views().apply(frame), random)));
        }
        String gyro = "brain.flow.gyro={rates: [rate, rate, rate]}";
        String rate = "brain.rate={type: noise, strength: 0.01}";
        VisionBrain eye = Eye.whole(gyro, rate);
        for (int i = 0; i < frames.size(); i++) {
            VisionBrain resumed = i % 10 == 0 ? Eye.whole(gyro, rate) : null;
            if (resumed != null) {
                resumed.brain().state().restore(eye.brain().state().snapshot());
                resumed.see(frames.get(i), 1);
            }
            eye.see(frames.get(i), 1);
            if (resumed != null) {
                assertThat(resumed.brain().state().snapshot())
                        .isEqualTo(eye.brain().state().snapshot());
            }
        }
        // The JIT allocates a class's string constants once, when it first optimises it, so a round may be unlucky.
        long allocated = -1;
        for (int round = 0; round < 8 && allocated != 0; round++) {
            long before = ThreadMeter.allocatedBytes();
            for (int i = 0; i < frames.size(); i++) {
                eye.see(frames.get(i), 1);
            }
            allocated = ThreadMeter.allocatedBytes() - before;
        }
        assertThat(allocated).isZero();
    }
}
