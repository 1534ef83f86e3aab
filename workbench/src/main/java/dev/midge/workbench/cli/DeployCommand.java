package dev.midge.workbench.cli;

import dev.midge.dft.config.Place;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.LogSettings;
import dev.midge.host.runtime.Onboard;
import dev.midge.workbench.board.CalibrationFile;
import dev.midge.workbench.board.LogFetch;
import dev.midge.workbench.board.Release;
import dev.midge.workbench.board.Ssh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "deploy",
        description = "Install midge and a config on a board over ssh, and start it disarmed; or fetch its logs.")
final class DeployCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "USER@HOST", description = "The board.")
    private String board = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "CONFIG",
            description = "A vehicle (default: the one vehicle in this folder).")
    private @Nullable Path file;

    @Option(
            names = "--fetch-logs",
            paramLabel = "FOLDER",
            description = "Copy the board's logs here, and install nothing.")
    private @Nullable Path logs;

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "Where on the board, from the user's home (default: midge).")
    private String folder = "midge";

    @Option(
            names = {"-o", "--ssh-option"},
            paramLabel = "KEY=VALUE",
            description = "An option for ssh, such as Port=2222.")
    private List<String> sshOptions = new ArrayList<>();

    @Option(
            names = "--run-option",
            paramLabel = "OPTION",
            description = "An option for 'midge run' on the board, such as --run-option=--no-log.")
    private List<String> runOptions = new ArrayList<>();

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    @Override
    public Integer call() throws IOException {
        Ssh ssh = new Ssh(board, sshOptions);
        if (logs != null) {
            Path remote = file == null
                    ? Path.of("logs")
                    : new LogSettings(Configs.vehicle(tuning.load(file)))
                            .folder()
                            .folder();
            return LogFetch.copy(ssh, Path.of(folder).resolve(remote), logs, Console.OUT::println) ? 0 : Main.FAILED;
        }
        Path config = file == null ? onlyVehicle() : file;
        Vehicle vehicle = Configs.vehicle(tuning.load(config));
        Onboard.check(vehicle);
        return new Release(Build.home(), config, vehicle, runOptions).install(ssh, folder) ? 0 : Main.FAILED;
    }

    private static Path onlyVehicle() throws IOException {
        try (Stream<Path> listing = Files.list(Path.of(""))) {
            List<Path> configs = listing.filter(path -> path.toString().endsWith(".yaml") && !CalibrationFile.is(path))
                    .toList();
            if (configs.size() != 1) {
                throw Place.of("deploy")
                        .problem("this folder has " + configs.size()
                                + " configs; name one, as in: midge deploy user@host rover.yaml");
            }
            return configs.get(0);
        }
    }
}
