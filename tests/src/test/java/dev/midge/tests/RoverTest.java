package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.Track;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoverTest {
    private static Track drive(int seed, TickListener listener, String... overrides) {
        Vehicle vehicle = Vehicle.read(ConfigFile.load(
                Project.ROVER,
                Stream.concat(Stream.of("seed=" + seed), Stream.of(overrides)).toList()));
        Simulation world = new Simulation(new Scenario(vehicle), Optional.empty());
        Track track = new Track(world.scene().pose());
        Flights.armed(world, track, listener).run(16_000_000_000L);
        return track;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void drivesStraightOnUnequalMotorsAndVeersWithTheFieldCut(int seed) {
        Track track = drive(seed, (inputs, outputs, late, busy) -> {});
        assertThat(track.flown()).isGreaterThan(2);
        assertThat(track.worstOffLine()).isLessThan(0.05);
        assertThat(drive(seed, (inputs, outputs, late, busy) -> {}, "brain.turn.inputs.0.gain=0")
                        .worstOffLine())
                .isGreaterThan(0.5);
    }

    @Test
    void theSimulatedTwinsAgreeWithWhatHappens() {
        double[] turned = {0};
        float[][] last = new float[6][];
        TickListener watch = (inputs, outputs, late, busy) -> {
            turned[0] += 0.02 * inputs.sample(3).values()[5];
            Arrays.setAll(last, i -> inputs.sample(i).values());
        };
        Track track = drive(
                1,
                watch,
                "sensors={air: barometer, battery: {type: battery, low: 1V}, camera: camera, imu: imu, range: range, sound: analog}",
                "sim.sensors={imu: {gyro-bias: 0}, battery: {endurance: 16s, sag: 0}, range: {noise: 0}, sound: {senses: sound, facing: 135deg, beam: 360deg}}",
                "sim.things.speaker.sound=1",
                "brain.turn.inputs.0.gain=0");
        Track.Point end = track.points().get(track.points().size() - 1);
        assertThat(turned[0]).isGreaterThan(0.5).isCloseTo(end.yaw(), within(0.02));
        assertThat(last[0][1]).isCloseTo(101_322, within(5f));
        assertThat(last[1][0]).isCloseTo(7.2f, within(0.1f));
        assertThat(last[3][2]).isCloseTo(-9.81f, within(0.15f));
        assertThat(last[4]).containsExactly(0.25f, 1);
        double offAxis = StrictMath.atan2(-end.east(), -end.north()) - end.yaw() - Math.toRadians(135);
        double heard = StrictMath.pow(2, (StrictMath.cos(offAxis) - 1) / 2)
                / (end.north() * end.north() + end.east() * end.east());
        assertThat((double) last[5][0]).isCloseTo(0.66 * StrictMath.log10(1 + 1000 * heard), within(0.02));
    }
}
