package dev.midge.host.log.write;

import dev.midge.dft.engine.Architecture;
import dev.midge.dft.signal.Signal;
import dev.midge.host.log.format.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A series that is recorded at the log's rate. {@code values} must not allocate. */
public record Probe(Series series, Supplier<float[]> values) {
    /** The signals and the track that a vehicle's config asks for. */
    static List<Probe> of(LogSettings settings, Architecture brain) {
        List<Probe> probes = new ArrayList<>();
        for (String name : settings.signals(brain)) {
            Signal signal = brain.signal(name);
            probes.add(new Probe(Series.of(Series.Kind.SIGNAL, name, signal.shape()), signal::values));
        }
        if (!settings.track().isEmpty()) {
            Signal north = brain.signal(settings.track().get(0));
            Signal east = brain.signal(settings.track().get(1));
            float[] place = new float[2];
            probes.add(new Probe(Series.of(Series.Kind.TRACK, "track", List.of("north", "east")), () -> {
                place[0] = north.get();
                place[1] = east.get();
                return place;
            }));
        }
        return probes;
    }
}
