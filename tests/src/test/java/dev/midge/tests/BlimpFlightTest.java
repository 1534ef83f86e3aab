package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.Vehicle;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The closed loop, over real photographs, with its controls. */
class BlimpFlightTest {
    private static Track fly(Optional<GreyPicture> ground, int seed, String... overrides) {
        List<String> keys = new ArrayList<>(List.of("seed=" + seed, "sim.wind=[0, 0.3m/s, 0]"));
        keys.addAll(List.of(overrides));
        Vehicle vehicle = Vehicle.read(ConfigFile.load(Project.BLIMP, keys));
        Simulation world = new Simulation(new Scenario(vehicle), ground);
        Track track = new Track(world.scene().pose());
        Flights.armed(world, track).run(60_000_000_000L);
        return track;
    }

    private static List<Track> twoSeeds(GreyPicture ground, String... overrides) {
        return IntStream.rangeClosed(1, 2)
                .parallel()
                .mapToObj(seed -> fly(Optional.of(ground), seed, overrides))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"crop_rows", "dirt_dark", "forest", "park", "village"})
    void holdsItsLineAndHeightInWindsFromAllSides(String name) {
        Optional<GreyPicture> ground = Optional.of(GreyPicture.read(Project.picture("aerial_" + name + ".png")));
        List<String> winds = List.of("0, 0.3m/s, 0", "0, -0.4m/s, 0", "-0.4m/s, 0, 0", "0.28m/s, 0.28m/s, 0");
        assertThat(IntStream.range(0, winds.size())
                        .parallel()
                        .mapToObj(i -> fly(ground, i + 1, "sim.wind=[" + winds.get(i) + "]")))
                .allSatisfy(BlimpFlightTest::assertHeld);
    }

    private static void assertHeld(Track track) {
        assertThat(track.flown()).isBetween(50.0, 80.0);
        assertThat(track.worstOffLine() / track.flown()).isLessThan(0.02);
        assertThat(track.worstOffHeight()).isLessThan(1);
    }

    @Test
    void holdsThemThroughJumpsOfBrightnessAndDroppedFrames() {
        assertHeld(
                fly(
                        Optional.empty(),
                        1,
                        "sim.faults=[{kind: wrong, of: camera, from: 10s, until: 20s, amount: 0.15}, {kind: off, of: camera, from: 30s, until: 30.2s}]"));
    }

    @Test
    void driftsWithTheCourseFieldCutFromTheMotors() {
        assertThat(twoSeeds(GreyPicture.read(Project.picture("aerial_village.png")), "brain.turn.inputs.0.gain=0"))
                .allSatisfy(track ->
                        assertThat(track.worstOffLine() / track.flown()).isGreaterThan(0.15));
    }

    @Test
    void driftsOverBlankGround() {
        assertThat(twoSeeds(new GreyPicture(1, 1, new byte[] {100})))
                .allSatisfy(track ->
                        assertThat(track.worstOffLine() / track.flown()).isGreaterThan(0.15));
    }

    @Test
    void sinksWithTheLevelFieldCutFromTheMotors() {
        assertThat(fly(Optional.empty(), 1, "brain.climb.inputs=[sinking]").worstOffHeight())
                .isGreaterThan(4);
    }
}
