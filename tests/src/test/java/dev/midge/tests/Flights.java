package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.host.command.Command;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Controller;
import dev.midge.host.control.InputSource;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.OutputSink;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.Navigator;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.experiment.Experiment;
import dev.midge.sim.experiment.Results;
import dev.midge.sim.experiment.TrialFactory;
import dev.midge.sim.world.Thing;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Simulated flights and experiments inside the test's own process. */
final class Flights {
    private Flights() {}

    static Path config(String name) {
        return Project.ROOT.resolve("configs/" + name + ".yaml");
    }

    /** Runs a shipped experiment with some of its keys replaced, and requires every expectation to hold. */
    static void holds(String name, String options, String... cases) throws InterruptedException {
        Experiment experiment = new Experiment(
                name,
                ConfigFile.load(config("experiments/" + name), List.of()),
                ConfigFile.parse("format: 1\n" + options.replace("; ", "\n"), "options"),
                List.of(cases),
                new TrialFactory(path -> ConfigFile.load(path, List.of()), tree -> tree, Vehicle.ELEMENTS));
        Results results = new Results(name, experiment.run(experiment.trials(), 2, Kernels.plain(), done -> {}));
        assertThat(results.failures()).as(results.table()).isZero();
        assertThat(results.table()).contains("expectations hold");
    }

    /** The JIT allocates now and then while it compiles, so the least of some rounds counts. */
    static long leastAllocated(Runnable round) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 12 && least > 0; i++) {
            long before = ThreadMeter.allocatedBytes();
            round.run();
            least = Math.min(least, ThreadMeter.allocatedBytes() - before);
        }
        return least;
    }

    /** A simulated vehicle that arms as soon as it can. */
    static VehicleRuntime armed(Simulation simulation, TickListener... listeners) {
        VehicleRuntime runtime = simulation.assemble(new VirtualClock());
        Stream.of(listeners).forEach(runtime::listen);
        runtime.arm(Long.MAX_VALUE);
        return runtime;
    }

    /** A source that does nothing but look at each tick's inputs, or change them. */
    static InputSource sensing(Consumer<Inputs> meddler) {
        return inputs -> {
            meddler.accept(inputs);
            return true;
        };
    }

    /** A vehicle with a mission sensor, flown in stretches. */
    static final class Flight {
        final Controller controller;
        final Simulation simulation;
        final Navigator navigator;
        final VehicleRuntime loop;

        Flight(String name, Mission mission, String... overrides) {
            Vehicle vehicle = Vehicle.read(ConfigFile.load(config(name), List.of(overrides)));

            simulation = new Simulation(new Scenario(vehicle, Optional.ofNullable(mission)), Optional.empty());
            VehicleIo io = simulation.bridge().map(simulation::and).orElse(simulation);
            // Only the whole flight ends at rest, and no stretch of it.
            OutputSink restless = new OutputSink() {
                @Override
                public void act(Outputs outputs) {
                    io.act(outputs);
                }

                @Override
                public void energise(boolean on) {
                    io.energise(on);
                }

                @Override
                public void permit() {
                    io.permit();
                }

                @Override
                public void rest(Outputs safe, long nowNanos) {}
            };
            loop = new VehicleRuntime(vehicle, io, restless, new VirtualClock());
            loop.keepHome(true);
            controller = loop.controller();
            navigator = controller.navigator().orElseThrow();
            Optional.ofNullable(mission).ifPresent(loop::load);
        }

        Flight armed(TickListener... listeners) {
            Stream.of(listeners).forEach(loop::listen);
            loop.arm(Long.MAX_VALUE);
            return this;
        }

        void order(Order order) {
            new VehicleCommands(loop.commands(), Command.Source.ORDER).send(order);
        }

        void run(int seconds) {
            loop.run(seconds * 1_000_000_000L);
        }

        double fromHome() {
            return Thing.length(
                    simulation.scene().pose().north(), simulation.scene().pose().east());
        }

        double height() {
            return -simulation.scene().pose().down();
        }
    }
}
