package dev.midge.host.sensor;

import dev.midge.camera.source.FrameSize;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Port;
import java.util.List;
import java.util.Optional;

/** One sensor of a vehicle. An {@code implied} one is not in the config: a ground station's sticks. */
public record Sensor(String name, SensorType type, Settings settings, boolean implied) {
    /** Checks the entry of a config's {@code sensors}. */
    public static Sensor read(String name, Tree tree, Catalogue<SensorType> kinds) {
        Catalogue.Choice<SensorType> choice = kinds.read(tree, "sensors." + name);
        return new Sensor(name, choice.kind(), choice.settings(), false);
    }

    /** The signals that it gives the brain. */
    public List<Port> ports() {
        return type.ports().apply(settings);
    }

    /** Whether midge fills it itself, so that it has no device and no simulated model. */
    public boolean internal() {
        return implied || type.equals(SensorType.MISSION);
    }

    /** The number of values in a sample. */
    public int length() {
        return ports().stream().mapToInt(port -> port.shape().cells()).sum();
    }

    /** The age at which a sample is stale. */
    public long maxAgeNanos() {
        return settings.get(SensorType.MAX_AGE);
    }

    /** How long its samples may stay exactly the same. */
    public long frozenAfterNanos() {
        return settings.find(SensorType.FROZEN_AFTER).orElse(Long.MAX_VALUE);
    }

    /** The size of its frames, if it is a camera. */
    public Optional<FrameSize> frameSize() {
        return settings.find(SensorType.SIZE)
                .map(size -> new FrameSize(size.get(0), size.get(1), type.equals(SensorType.COLOUR_CAMERA)));
    }
}
