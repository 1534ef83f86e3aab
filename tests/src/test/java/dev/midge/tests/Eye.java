package dev.midge.tests;

import dev.midge.dft.engine.Architecture;
import java.util.List;
import dev.midge.dft.signal.Signal;
import dev.midge.workbench.vision.Watcher;

/** The brain of {@code midge vision}, fed frame by frame. */
final class Eye {
    final Architecture brain;
    private final Signal camera;

    Eye(String... overrides) {
        brain = Watcher.brain(Project.ROOT.resolve("configs"), List.of(overrides));
        camera = brain.signal("camera");
    }

    Eye see(float[] frame) {
        return see(frame, 1);
    }

    /** A frame that comes so many periods after the last. */
    Eye see(float[] frame, int periods) {
        System.arraycopy(frame, 0, camera.values(), 0, frame.length);
        Watcher.next(brain, camera, periods);
        return this;
    }

    double get(String signal) {
        return brain.signal(signal).get();
    }
}
