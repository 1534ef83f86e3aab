package dev.midge.camera.studies.hofman;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Wiring;
import dev.midge.dft.signal.Signal;
import org.jspecify.annotations.Nullable;

/** Says when a network that counts in cycles takes its next one: in every tick, or with every sample of a sensor. */
final class Cycle {
    static final Param<Reference> KEY = Param.signal(
                    "cycle",
                    "A sensor: each of its samples is one cycle, and outputs hold in between. By default each step is.")
            .optional();

    private final @Nullable Signal sensor;
    private final long[] lastNanos;

    Cycle(Settings settings, Wiring wiring) {
        sensor = settings.find(KEY).map(wiring::input).orElse(null);
        lastNanos = wiring.counters(1);
        lastNanos[0] = Signal.NEVER;
    }

    /** Ask once a step. */
    boolean begins() {
        if (sensor == null) {
            return true;
        }
        boolean fresh = sensor.stampNanos() != lastNanos[0];
        lastNanos[0] = sensor.stampNanos();
        return fresh;
    }
}
