package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.sim.world.GroundPattern;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HofmanTest {
    @TempDir
    Path folder;

    private static Path config(String name) {
        return Project.ROOT.resolve("configs/hofman/" + name + ".yaml");
    }

    /** Runs an experiment with few trials, and checks how many expectations it found to hold. */
    private void run(String name, int expectations, Object... options) throws Exception {
        Path file = Project.ROOT.resolve("configs/experiments/hofman-" + name + ".yaml");
        Object[] arguments = Stream.concat(
                        Stream.of("experiment", file, "--kernels", "plain", "--out", "."), Stream.of(options))
                .toArray();
        assertThat(Midge.run(folder, arguments).succeeded().out())
                .contains(expectations + " of " + expectations + " expectations hold");
    }

    /** A measure in each trial of a case of the last run. */
    private List<Double> measured(String inCase, String measure) throws IOException {
        List<List<String>> rows = Files.readAllLines(folder.resolve("trials.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int column = rows.get(0).indexOf(measure);
        return rows.stream()
                .filter(row -> row.get(0).equals(inCase))
                .map(row -> Double.valueOf(row.get(column)))
                .toList();
    }

    /** A direction model's error over all headings. */
    private double rms(String inCase, int model) throws IOException {
        return Math.sqrt(Stream.concat(
                                measured(inCase, "mean-" + model).stream(),
                                measured(inCase, "spread-" + model).stream())
                        .mapToDouble(error -> error * error)
                        .sum()
                / 8);
    }

    @Test
    @Tag("campaign")
    void theDirectionModelsKeepHofmansBounds() throws Exception {
        run("direction", 48, "--trials", 1, "--duration", 4, "--case", "linear", "--case", "curved");

        assertThat(rms("curved", 3)).as("model III does not see a turn").isGreaterThan(2 * rms("curved", 1));
        assertThat(rms("linear", 1)).as("model I does not see a diagonal").isGreaterThan(rms("linear", 2));
    }

    @Test
    void theSpeedReadingRisesWithSpeedOverAPhotograph() throws Exception {
        run(
                "speed",
                8,
                "--trials",
                1,
                "--duration",
                4,
                "--case",
                "landscape",
                "--ground",
                Project.picture("aerial_village.png"));
        List<Double> falling = measured("landscape", "reading");
        assertThat(falling.subList(4, 8)).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(falling.get(0)).isGreaterThan(2 * falling.get(7));
    }

    @Test
    @Tag("campaign")
    void aDiscLoomsLessFromHigherUpButALandscapeHasMoreEdges() throws Exception {
        run("altitude", 7, "--trials", 1);
        assertThat(measured("one disc", "looming").get(0))
                .isGreaterThan(2 * measured("one disc", "looming").get(6));
        List<Double> edges = measured("landscape", "edges");
        assertThat(edges.get(6)).isGreaterThan(1.2 * edges.get(0));
    }

    @ParameterizedTest
    @CsvSource({"pilot, 3", "robot, 2"})
    @Tag("campaign")
    void theControllersDoWhatHisDidAndNotWhenCut(String name, int expectations) throws Exception {
        run(name, expectations, "--trials", 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flight", "blimp", "robot"})
    @Tag("campaign")
    void aLogReplaysOnTheNewestJava(String name) throws Exception {
        Midge.run(folder, "sim", config(name), "--duration", 4, "--log", "it.mcap", "--kernels", "plain")
                .succeeded();
        assertThat(Midge.start(
                                folder,
                                Project.otherJava("MIDGE_NEW_JAVA_HOME"),
                                "replay",
                                "it.mcap",
                                "--kernels",
                                "plain")
                        .finish()
                        .succeeded()
                        .out())
                .contains("ticks replayed");
    }

    /** The JIT allocates now and then while it compiles, so the best of several runs counts. */
    @ParameterizedTest
    @ValueSource(strings = {"flight", "blimp", "robot"})
    void framesAllocateNothingAndASavedStateRepeatsThem(String name) {
        Architecture brain = new Controller(Vehicle.read(ConfigFile.load(config(name), List.of()))).brain();
        GreyPicture ground = GroundPattern.CIRCLES.picture(0);
        Signal camera = brain.signal("camera");
        show(brain, camera, ground, 0, 13);
        ByteBuffer start = brain.state().snapshot();
        show(brain, camera, ground, 13, 60);
        ByteBuffer end = brain.state().snapshot();
        assertThat(end).isNotEqualTo(start);
        long bytes = -1;
        for (int run = 0; run < 20 && bytes != 0; run++) {
            brain.state().restore(start.rewind());
            long before = ThreadMeter.allocatedBytes();
            show(brain, camera, ground, 13, 60);
            bytes = ThreadMeter.allocatedBytes() - before;
            assertThat(brain.state().snapshot()).isEqualTo(end);
        }
        assertThat(bytes).isZero();
    }

    private static void show(Architecture brain, Signal camera, GreyPicture ground, int first, int end) {
        for (int frame = first; frame < end; frame++) {
            for (int i = 0; i < camera.values().length; i++) {
                camera.values()[i] =
                        (ground.pixels()[(frame + i / 40) * ground.width() + frame / 2 + i % 40] & 0xFF) / 255f;
            }
            camera.stamp(frame * brain.stepNanos());
            brain.step();
        }
    }
}
