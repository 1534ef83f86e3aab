package dev.midge.workbench.plot;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.sim.experiment.Csv;
import java.nio.file.Path;
import java.util.List;

/** The brain behind {@code midge vision}: optic flow, and {@code brains/looming.yaml}. It counts every video as 25 frames a second. */
public final class VisionBrain {
    /** The columns of {@link #row}. */
    public static final String HEADER =
            "flow_x,flow_y,rotation,expansion,quality,looming,collision,frames_to_contact,side";

    static final int FRAMES_PER_SECOND = 25;

    private static final int STEPS_PER_FRAME = 2;
    private static final String YAML = """
            format: 1
            step: 20ms
            sensors: {camera: camera}
            brain: {flow: {type: optic-flow, from: camera}}
            outputs: {alarm: {from: collision, range: [0, 1], safe: 0}}
            """;

    private final Architecture brain;
    private final Signal camera;

    /** From the folder of ready configs, with overrides. */
    public VisionBrain(Path configs, List<String> overrides) {
        Tree.Keys tree = ConfigFile.overlay(
                ConfigFile.load(configs.resolve("brains/looming.yaml"), List.of()), ConfigFile.parse(YAML, "vision"));
        brain = new Controller(Vehicle.read(ConfigFile.override(tree, overrides))).brain();
        camera = brain.signal("camera");
    }

    /** Steps through a frame of values from 0 to 1, which comes so many periods after the last. */
    public void see(float[] frame, int periods) {
        System.arraycopy(frame, 0, camera.values(), 0, frame.length);
        camera.stamp(Math.max(0, camera.stampNanos()) + brain.stepNanos() * STEPS_PER_FRAME * periods);
        for (int i = 0; i < STEPS_PER_FRAME; i++) {
            brain.step();
        }
    }

    /** The whole brain. */
    public Architecture brain() {
        return brain;
    }

    /** A signal that is a single number. */
    public float get(String signal) {
        return brain.signal(signal).get();
    }

    /** A rate, as the change in one frame. */
    public float perFrame(String signal) {
        return get(signal) / FRAMES_PER_SECOND;
    }

    /** Whether the detection field has a peak. */
    public boolean collision() {
        return get("collision") > 0.5;
    }

    /** What it makes of the last frame, as CSV. */
    public String row() {
        return String.join(
                ",",
                Csv.fixed(perFrame("flow.x")),
                Csv.fixed(perFrame("flow.y")),
                Csv.fixed(perFrame("flow.rotation")),
                Csv.fixed(perFrame("flow.expansion")),
                Csv.fixed(get("flow.quality")),
                Csv.fixed(perFrame("looming.rate")),
                collision() ? "1" : "0",
                Csv.fixed(get("looming.time-to-contact") * FRAMES_PER_SECOND),
                Csv.fixed(get("looming.side")));
    }
}
