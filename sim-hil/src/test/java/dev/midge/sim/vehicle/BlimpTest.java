package dev.midge.sim.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.math.Noise;
import dev.midge.sim.world.Wind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BlimpTest {
    private static Pose fly(double windEast, double seconds, Map<String, ?> keys, float... commands) {
        Pose pose = new Pose(50);
        Wind wind = new Wind(List.of(0.0, windEast, 0.0), 0, 1, new Noise(1, 1));
        Body blimp =
                Blimp.TYPE.factory().create(Blimp.TYPE.schema().read(Tree.of(keys, Place.of("test")), ""), pose, wind);
        for (int i = 0; i < seconds * 200; i++) {
            blimp.advance(commands, 0.005);
        }
        return pose;
    }

    @Test
    void topSpeedIsWhereDragMeetsThrust() {
        Map<String, ?> even = Map.of("imbalance", 0);
        double speed =
                fly(0, 61, even, 1, 1, 0).north() - fly(0, 60, even, 1, 1, 0).north();
        assertThat(0.1 * speed * speed + 0.02 * speed).isCloseTo(0.6, withinPercentage(1));
    }

    @Test
    void addedMassSlowsAClimbAndTheMotorsLag() {
        double ideal = 0.5 * 0.3 / (1.04 * 1.73) * 0.25;
        assertThat(-50
                        - fly(0, 0.5, Map.of("heaviness", 0, "motor-lag", "10ms"), 0, 0, 1)
                                .down())
                .isCloseTo(ideal, withinPercentage(6));
        assertThat(-50 - fly(0, 0.5, Map.of("heaviness", 0), 0, 0, 1).down()).isLessThan(ideal / 2);
    }

    @Test
    void unequalMotorsTurnItWindCarriesItAndItSinks() {
        assertThat(fly(0, 5, Map.of(), 0.5f, 0.5f, 0).yaw()).isGreaterThan(0.05);
        Pose adrift = fly(0.3, 200, Map.of(), 0, 0, 0);
        assertThat(adrift.east()).isBetween(50.0, 60.0);
        assertThat(adrift.down()).isGreaterThan(-20);
    }

    /** The nose's direction has a down part of minus the pitch's sine. */
    private static double pitchAfter(double seconds, Map<String, ?> keys) {
        double[][] axes = new double[3][3];
        fly(0, seconds, keys, 0.5f, 0.5f, 0).axes(axes);
        return -StrictMath.asin(axes[0][2]);
    }

    @Test
    void thrustSwingsTheNoseUpUntilTheWeightBalancesIt() {
        double balanced = 2 * 0.3 * 0.25 * 0.5 / (1.04 * 9.80665 * 0.2);
        assertThat(pitchAfter(60, Map.of("imbalance", 0))).isCloseTo(balanced, withinPercentage(1));
        assertThat(pitchAfter(1.6, Map.of("imbalance", 0)))
                .isGreaterThan(1.5 * pitchAfter(2.9, Map.of("imbalance", 0)));
        assertThat(pitchAfter(60, Map.of("sway", 0))).isZero();
    }

    @Test
    void gustsHaveTheirStatedStrength() {
        Wind wind = new Wind(List.of(1.0, 0.0, 0.0), 0.2, 2, new Noise(1, 1));
        double squares = 0;
        for (int i = 0; i < 200_000; i++) {
            wind.advance(0.1);
            squares += (wind.north() - 1) * (wind.north() - 1);
        }
        assertThat(Math.sqrt(squares / 200_000)).isCloseTo(0.2, withinPercentage(3));
    }
}
