package dev.midge.workbench.cli;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;
import dev.midge.host.telemetry.StationSettings;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that switches the ground-station service on. */
final class StationOption {
    @Option(
            names = "--ground-station",
            paramLabel = "URL",
            description = "Be a vehicle to the ground station at this address, such as udp://:14550.")
    private @Nullable String url;

    /** The option becomes a key, so that the config alone says what was flown. */
    Tree.Keys addTo(Tree.Keys config) {
        if (url == null) {
            return config;
        }
        String key = Vehicle.STATION.key();
        Place place = Place.of("--ground-station");
        Tree.Keys section = config.find(key).map(written -> written.asKeys(key)).orElse(new Tree.Keys(Map.of(), place));
        return config.with(key, section.with(StationSettings.URL.key(), Tree.of(url, place)));
    }
}
