package dev.midge.workbench.cli;

import dev.midge.dft.Architectures;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Architecture;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.LogSettings;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.telemetry.AutopilotSettings;
import dev.midge.host.telemetry.StationSettings;
import dev.midge.sim.Scenario;
import java.util.Optional;

/** Checks configs the same way for every command, with all their sections. */
final class Configs {
    private Configs() {}

    static Vehicle vehicle(Tree.Keys tree) {
        Problems problems = new Problems();
        Optional<Vehicle> vehicle = problems.attempt(() -> Vehicle.read(tree, Plugins.types()));
        if (vehicle.isPresent()) {
            problems.check(() -> new Hardware(vehicle.get()));
            problems.check(() -> new LogSettings(vehicle.get()));
            problems.check(() -> AutopilotSettings.of(vehicle.get()));
            problems.check(() -> StationSettings.of(vehicle.get()));
            tree.find(Vehicle.SIM.key()).ifPresent(section -> problems.check(() -> new Scenario(vehicle.get())));
        } else {
            problems.check(() -> Hardware.checkKeys(tree));
            tree.find(Vehicle.LOG.key())
                    .ifPresent(section -> problems.check(() -> LogSettings.SCHEMA.read(section, Vehicle.LOG.key())));
            tree.find(Vehicle.SIM.key())
                    .ifPresent(section -> problems.check(() -> Scenario.SCHEMA.read(section, Vehicle.SIM.key())));
        }
        problems.throwIfAny();
        return vehicle.orElseThrow();
    }

    /** A bare architecture, or the brain of a vehicle. */
    static Architecture architecture(Tree.Keys tree) {
        return Vehicle.describedBy(tree)
                ? new Controller(vehicle(tree)).brain()
                : Architectures.of(tree, Plugins.types());
    }
}
