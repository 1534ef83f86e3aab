package dev.midge.host.log.write;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Port;
import dev.midge.host.control.Vehicle;
import java.nio.file.Path;
import java.util.List;

/** The checked {@code log} section of a vehicle. */
public final class LogSettings {
    private static final int MOST_SIGNALS = 256;
    private static final int MOST_DEFAULT_CELLS = 4096;

    private static final Param<String> FOLDER = Param.text(
                    "folder", "Where `run` puts its numbered logs, from the working folder.")
            .orElse("logs");
    private static final Param<Double> BUDGET = Param.number(
                    "budget",
                    "100kB",
                    "100000GB",
                    "The most that the folder's numbered logs may take; the oldest are deleted to keep it.")
            .optional();
    private static final Param<List<Reference>> SIGNALS = Param.signal(
                    "signals",
                    "The brain's signals to record; by default the activation of each field of up to 4096 cells.")
            .list(0, MOST_SIGNALS)
            .optional();
    private static final Param<List<Reference>> TRACK = Param.signal(
                    "track", "Two signals that say where the brain believes it is: metres north and east.")
            .list(2, 2)
            .optional();
    private static final Param<Double> RATE = Param.number(
                    "rate",
                    "0.01Hz",
                    "10000Hz",
                    "How often signals and tracks are recorded. Inputs and outputs always are.")
            .orElse("10Hz");
    private static final Param<Long> KEYFRAMES = Param.nanos(
                    "keyframes", "100ms", "1h", "How often the whole state is recorded, for replay after a gap.")
            .orElse("5s");

    /** The keys of the section. */
    public static final Schema SCHEMA =
            new Schema("log", "The flight log.", FOLDER, BUDGET, SIGNALS, TRACK, RATE, KEYFRAMES);

    private final Settings settings;

    /** Checks that the section fits the vehicle. */
    public LogSettings(Vehicle vehicle) {
        settings = SCHEMA.read(vehicle.settings().get(Vehicle.LOG), Vehicle.LOG.key());
        Problems problems = new Problems();
        List<Reference> signals = settings.find(SIGNALS).orElse(List.of());
        signals.forEach(signal -> problems.check(() -> vehicle.blueprint().shapeOf(signal)));
        track().forEach(signal -> problems.check(() -> {
            if (vehicle.blueprint().shapeOf(signal).orElseThrow().rank() > 0) {
                throw settings.problem(
                        TRACK, "has a shape mismatch: " + Spelling.quote(signal.toString()) + " is no single number");
            }
        }));
        problems.throwIfAny();
    }

    /** The folder of numbered logs, with its budget. */
    public LogFolder folder() {
        return new LogFolder(
                Path.of(settings.get(FOLDER)),
                settings.find(BUDGET).map(Double::longValue).orElse(Long.MAX_VALUE));
    }

    List<String> signals(Architecture brain) {
        return settings.find(SIGNALS)
                .map(chosen -> chosen.stream().map(Reference::toString).distinct())
                .orElseGet(() -> brain.elements().stream()
                        .filter(block -> block.find(Port.ACTIVATION)
                                .filter(u -> u.values().length <= MOST_DEFAULT_CELLS)
                                .isPresent())
                        .map(block -> block.name() + "." + Port.ACTIVATION)
                        .limit(MOST_SIGNALS))
                .toList();
    }

    List<Reference> track() {
        return settings.find(TRACK).orElse(List.of());
    }

    long signalPeriodNanos() {
        return Math.round(1e9 / settings.get(RATE));
    }

    /** How often the whole state is recorded. */
    public long keyframePeriodNanos() {
        return settings.get(KEYFRAMES);
    }
}
