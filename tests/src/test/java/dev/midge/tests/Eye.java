package dev.midge.tests;

import dev.midge.workbench.plot.VisionBrain;
import java.util.List;

/** The brain of {@code midge vision}, with all of it or with only its flow at work. */
final class Eye {
    private Eye() {}

    static VisionBrain whole(String... overrides) {
        return new VisionBrain(Project.ROOT.resolve("configs"), List.of(overrides));
    }

    static VisionBrain flowOnly() {
        return whole("brain.looming.every=10000");
    }
}
