package dev.midge.host;

import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.Vehicle;
import java.util.List;

/** A vehicle whose one motor follows the brightness of a one-pixel camera. */
public final class Toy {
    public static final long STEP = 20_000_000;

    private Toy() {}

    public static Vehicle vehicle(String... overrides) {
        String yaml = """
                format: 1
                step: 20ms
                sensors: {eye: {type: camera, size: [1, 1], max-age: 100ms}}
                brain:
                  light: {type: contract, from: eye}
                  wish: {type: gain, from: light, gain: 1}
                outputs: {motor: {from: wish, range: [-0.5, 1], safe: 0.125}}
                """;
        return Vehicle.read(ConfigFile.override(ConfigFile.parse(yaml, "toy"), List.of(overrides)));
    }
}
