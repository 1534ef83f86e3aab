package dev.midge.workbench.cli;

import dev.midge.host.control.Vehicle;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.telemetry.AutopilotSettings;
import dev.midge.workbench.board.Diagnosis;
import dev.midge.workbench.board.SystemChecks;
import dev.midge.workbench.board.VehicleChecks;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "doctor", description = "Check this board, and a config's devices and step on it. It moves no motor.")
final class DoctorCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONFIG", arity = "0..1", description = "A vehicle.")
    private @Nullable Path file;

    @Option(names = "--camera", paramLabel = "SOURCE", description = "A video in place of the camera.")
    private @Nullable Path camera;

    @Option(names = "--root", paramLabel = "DIR", description = "Read /proc/device-tree and /boot under this folder.")
    private Path root = Path.of("/");

    @Mixin
    private StandIns standIns = new StandIns();

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    @Override
    public Integer call() {
        Optional<Vehicle> vehicle = Optional.ofNullable(file).map(config -> Configs.vehicle(tuning.load(config)));
        Diagnosis diagnosis = new Diagnosis(line -> {
            Console.OUT.println(line);
            Console.OUT.flush();
        });
        SystemChecks system = new SystemChecks(root, diagnosis);
        system.run();
        vehicle.ifPresent(config -> {
            Set<String> resources = new Hardware(config).resources();
            AutopilotSettings.of(config)
                    .ifPresent(
                            autopilot -> resources.add("port " + autopilot.url().where()));
            system.runFor(resources);
            new VehicleChecks(config, diagnosis).run(standIns.roots(), Optional.ofNullable(camera), tuning.kernels);
        });
        return diagnosis.failed() ? Main.FAILED : 0;
    }
}
