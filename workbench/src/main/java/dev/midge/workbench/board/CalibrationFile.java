package dev.midge.workbench.board;

import dev.midge.dft.config.AtomicFile;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code NAME.calibration.yaml} beside {@code NAME.yaml}: a config of format 1 that is laid over it whenever it loads. */
public final class CalibrationFile {
    private static final String SUFFIX = ".calibration.yaml";

    private CalibrationFile() {}

    /** Whether a file is a calibration. */
    public static boolean is(Path file) {
        return file.toString().endsWith(SUFFIX);
    }

    /** A config's name without its ending. */
    public static String stem(Path config) {
        return String.valueOf(config.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    }

    /** A config with its calibration, and with that of each file that it includes or is a link to. */
    public static Tree.Keys load(Path config) {
        return ConfigFile.loadAmended(
                config,
                (file, keys) -> Stream.of(beside(real(file)), beside(file))
                        .filter(Files::exists)
                        .map(calibration -> ConfigFile.load(calibration, List.of()))
                        .reduce(keys, ConfigFile::overlay));
    }

    private static Path real(Path file) {
        try {
            return Files.isSymbolicLink(file) ? file.toRealPath() : file;
        } catch (IOException e) {
            return file;
        }
    }

    /** The part of a config that sets some keys of one device. */
    public static Tree.Keys change(String output, Map<String, Object> keys) {
        return Tree.of(Map.of(Vehicle.HARDWARE.key(), Map.of(output, keys)), Place.of("calibration"))
                .asKeys("calibration");
    }

    /** Adds a change to a config's calibration. */
    public static Path save(Path config, Tree.Keys change) {
        Path file = beside(config);
        Tree.Keys all = Files.exists(file) ? ConfigFile.overlay(ConfigFile.load(file, List.of()), change) : change;
        AtomicFile.write(
                file,
                "# Written by midge calibrate. It overrides the config of the same name.\n" + ConfigFile.print(all));
        return file;
    }

    /** Where a config's calibration is, or would be. */
    public static Path beside(Path config) {
        return config.resolveSibling(stem(config) + SUFFIX);
    }
}
