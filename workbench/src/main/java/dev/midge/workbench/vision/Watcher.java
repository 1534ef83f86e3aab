package dev.midge.workbench.vision;

import dev.midge.dft.engine.Architecture;
import dev.midge.dft.config.ConfigFile;
import dev.midge.host.control.Controller;
import java.util.List;
import java.nio.file.Path;
import dev.midge.dft.signal.Signal;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;

/** The brain behind {@code midge vision}: optic flow, and {@code brains/looming.yaml}. It counts every video as 25 frames a second. */
public final class Watcher {
    private static final int STEPS_PER_FRAME = 2;
    private static final String YAML = """
            format: 1
            step: 20ms
            sensors: {camera: camera}
            brain: {flow: {type: optic-flow, from: camera}}
            outputs: {alarm: {from: collision, range: [0, 1], safe: 0}}
            """;

    private Watcher() {}

    /** From the folder of ready configs, with overrides. */
    public static Architecture brain(Path configs, List<String> overrides) {
        Tree.Keys tree = ConfigFile.overlay(ConfigFile.load(configs.resolve("brains/looming.yaml"), List.of()), ConfigFile.parse(YAML, "vision"));
        return new Controller(Vehicle.read(ConfigFile.override(tree, overrides))).brain();
    }

    /** Steps through the frame that the camera's signal holds, which comes so many periods after the last. */
    public static void next(Architecture brain, Signal camera, int periods) {
        camera.stamp(Math.max(0, camera.stampNanos()) + periods * STEPS_PER_FRAME * brain.stepNanos());
        for (int i = 0; i < STEPS_PER_FRAME; i++) {
            brain.step();
        }
    }
}
