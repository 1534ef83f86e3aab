package dev.midge.tests;

import dev.midge.dft.config.ConfigFile;
import dev.midge.host.command.Command;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.vehicle.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A simulated run that arms as soon as it can, with each tick's mode, faults and commands kept. */
final class Trace implements TickListener {
    record Tick(double seconds, Mode mode, int faults, float[] commands, double north, double east, double height) {}

    final List<Tick> ticks = new ArrayList<>();
    final Simulation simulation;
    final VehicleRuntime runtime;

    Trace(String config, String... overrides) {
        simulation = new Simulation(
                new Scenario(Vehicle.read(ConfigFile.load(Flights.config(config), List.of(overrides)))),
                Optional.empty());
        runtime = Flights.armed(simulation, this);
    }

    /** Gives an order at a time. */
    Trace order(double seconds, Order order) {
        runtime.listen((inputs, outputs, late, busy) -> {
            if (inputs.timeNanos() == Math.round(seconds * 1e9)) {
                new VehicleCommands(runtime.commands(), Command.Source.ORDER).send(order);
            }
        });
        return this;
    }

    Trace run(int seconds) {
        runtime.run(seconds * 1_000_000_000L);
        return this;
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        Pose pose = simulation.scene().pose();
        ticks.add(new Tick(
                inputs.timeNanos() / 1e9,
                outputs.mode(),
                outputs.faults(),
                outputs.commands().clone(),
                pose.north(),
                pose.east(),
                -pose.down()));
    }

    Tick at(double seconds) {
        return ticks.stream()
                .filter(tick -> tick.seconds >= seconds)
                .findFirst()
                .orElseThrow();
    }

    Tick last() {
        return ticks.get(ticks.size() - 1);
    }

    /** The first tick with a fault. */
    Tick first(Fault fault) {
        return ticks.stream()
                .filter(tick -> fault.among(tick.faults))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "no " + fault + "; " + runtime.status().summary()));
    }

    float signal(String name) {
        return runtime.controller().brain().signal(name).get();
    }
}
