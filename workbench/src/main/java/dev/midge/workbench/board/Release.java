package dev.midge.workbench.board;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.host.control.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** This midge and one resolved config, as they go to a board. The script midge-release does the rest there. */
public final class Release {
    private static final String UNPACK = """
            set -e
            mkdir -p -- "$1/releases"
            cd -- "$1"
            new=$(mktemp -d releases/XXXXXXXX)
            tar -xmf - --no-same-owner -C "$new" || { rm -rf "$new"; exit 1; }
            exec bash "$new/bin/midge-release" install "$2"
            """;

    private final Path home;
    private final String configName;
    private final Vehicle vehicle;
    private final List<String> runOptions;

    /** Refuses options that would arm the vehicle whenever it starts. */
    public Release(Path home, Path config, Vehicle vehicle, List<String> runOptions) {
        this.home = home;
        this.vehicle = vehicle;
        this.runOptions = runOptions;
        configName = CalibrationFile.stem(config).replaceAll("[^\\w-]", "_") + ".yaml";
        for (String option : runOptions) {
            if (option.startsWith("--arm") || option.contains("\n")) {
                throw Place.of("--run-option")
                        .problem(Spelling.quote(option)
                                + " is not allowed: a deployed controller always starts disarmed");
            }
        }
    }

    /** Returns false where the board refused it, or went back to the release before. */
    public boolean install(Ssh ssh, String folder) throws IOException {
        Path staged = Files.createTempDirectory("midge");
        List<Path> files = List.of(staged.resolve(configName), staged.resolve("run-options"));
        try {
            Files.writeString(files.get(0), ConfigFile.print(vehicle.tree()));
            Files.write(files.get(1), runOptions);
            ProcessBuilder pack = new ProcessBuilder(
                            "tar",
                            "-cf",
                            "-",
                            "-C",
                            home.toAbsolutePath().toString(),
                            "bin",
                            "lib",
                            "configs",
                            "-C",
                            staged.toString(),
                            "./" + configName,
                            "run-options")
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            ProcessBuilder unpack =
                    ssh.script(UNPACK, folder, configName).redirectOutput(ProcessBuilder.Redirect.INHERIT);
            return ProcessBuilder.startPipeline(List.of(pack, unpack)).stream()
                    .map(Ssh::succeeds)
                    .toList()
                    .equals(List.of(true, true));
        } finally {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.delete(staged);
        }
    }
}
