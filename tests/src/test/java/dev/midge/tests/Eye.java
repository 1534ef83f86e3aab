package dev.midge.tests;

import dev.midge.workbench.vision.Watcher;
import java.util.List;

/** The brain of {@code midge vision}, with all of it or with only its flow at work. */
final class Eye {
    private Eye() {}

    static Watcher whole(String... overrides) {
        return new Watcher(Project.ROOT.resolve("configs"), List.of(overrides));
    }

    static Watcher flowOnly() {
        return whole("brain.looming.every=10000");
    }
}
