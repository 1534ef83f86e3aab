package dev.midge.sim.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Tree;
import dev.midge.dft.math.Noise;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlumeTest {
    private static Wind wind(int stream) {
        return new Wind(List.of(0.0, 0.4, 0.0), 0.1, 4, new Noise(1, stream));
    }

    @Test
    void itLiesDownwindMeandersAndComesInWhiffs() {
        Tree.Keys sim = ConfigFile.parse("format: 1\nthings: {source: {height: 5m, odour: 1}}", "sim");
        Surroundings things = new Surroundings(
                new Schema("sim", "", Surroundings.THINGS, Surroundings.ROOM).read(sim, "sim"), 1, java.util.List.of());
        Plume plume = new Plume(things, wind(1), new Noise(1, 2));
        Wind wind = wind(3);
        int smelt = 0;
        int smeltAside = 0;
        double upwind = 0;
        for (int i = 0; i < 20_000; i++) {
            wind.advance(0.05);
            plume.advance(wind, 0.05);
            smelt += plume.concentration(0, 15, 5) > 0.01 ? 1 : 0;
            smeltAside += plume.concentration(3, 15, 5) > 0.01 ? 1 : 0;
            upwind += plume.concentration(0, -5, 5);
        }
        assertThat(smelt / 20_000.0).isBetween(0.2, 0.7);
        assertThat(smeltAside).isPositive().isLessThan(smelt);
        assertThat(upwind).isZero();
    }
}
