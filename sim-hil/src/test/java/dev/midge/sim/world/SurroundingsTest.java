package dev.midge.sim.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Tree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SurroundingsTest {
    private static Surroundings room(int seed, String keys) {
        Tree.Keys sim = ConfigFile.parse(
                "format: 1\nthings: {goal: {north: 4m}}\nroom: {north: [-1m, 5m], east: [-2m, 3m], " + keys + "}",
                "sim");
        return new Surroundings(
                new Schema("sim", "", Surroundings.THINGS, Surroundings.ROOM).read(sim, "sim"),
                seed,
                java.util.List.of());
    }

    @Test
    void raysEndAtTheNearestWall() {
        Surroundings room = room(1, "walls: [[2m, -1m, 2m, 1m]]");
        assertThat(new double[] {
                    room.ray(0, 0, 0),
                    room.ray(0, 0, Math.PI / 2),
                    room.ray(0, 0, Math.PI),
                    room.ray(0, 0, Math.PI / 4),
                    room.clearance(2.3, 1.4)
                })
                .containsExactly(new double[] {2, 3, 1, 3 * Math.sqrt(2), 0.5}, within(1e-9));
    }

    @Test
    void obstaclesKeepTheirGapAndOneIsInTheWay() {
        Set<Double> firstHits = new HashSet<>();
        for (int seed = 1; seed <= 50; seed++) {
            Surroundings room = room(seed, "obstacles: 12, gap: 40cm, hide: goal");
            List<Solid> solids = room.solids().stream().filter(Solid::blocks).toList();
            assertThat(solids).hasSize(16);
            assertThat(room.hides(room.things().get("goal"), 0, 0)).isTrue();
            assertThat(room.clearance(room.ray(0, 0, 0), 0)).isCloseTo(0, within(1e-9));
            firstHits.add(room.ray(0, 0, 0));
            for (Solid one : solids) {
                if (one instanceof Thing thing) {
                    assertThat(solids)
                            .filteredOn(other -> other.clearance(thing.north(), thing.east()) - thing.radius() < 0.4)
                            .containsExactly(thing);
                }
            }
        }
        assertThat(firstHits).hasSize(50);
        assertThatThrownBy(() -> room(1, "obstacles: 200"))
                .hasMessageContaining("sim:3: sim.room.obstacles do not fit");
    }
}
