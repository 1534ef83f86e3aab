package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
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

    /** A simulation with its companion and its navigator, where it has them. */
    static VehicleIo whole(Simulation simulation, Optional<Navigator> navigator) {
        VehicleIo world = simulation.bridge().map(simulation::and).orElse(simulation);
        return navigator.map(world::and).orElse(world);
    }

    /** A world that does nothing but look at each tick's inputs, or change them. */
    static VehicleIo sensing(Consumer<Inputs> meddler) {
        return new VehicleIo() {
            @Override
            public boolean sense(Inputs inputs) {
                meddler.accept(inputs);
                return true;
            }

            @Override
            public void act(Outputs outputs) {}
        };
    }

    /** A vehicle with a mission sensor, flown in stretches. */
    static final class Flight {
        final Controller controller;
        final Simulation simulation;
        final Navigator navigator;
        VehicleRuntime loop;

        Flight(String name, Mission mission, String... overrides) {
            Vehicle vehicle = Vehicle.read(ConfigFile.load(config(name), List.of(overrides)));
            controller = new Controller(vehicle);
            simulation = new Simulation(new Scenario(vehicle, Optional.ofNullable(mission)), Optional.empty());
            navigator = Navigator.of(controller).orElseThrow();
            Optional.ofNullable(mission).ifPresent(navigator::load);
        }

        void start(VehicleIo last, TickListener... listeners) {
            VehicleIo world = whole(simulation, Optional.of(navigator));
            VehicleIo whole = last == null ? world : world.and(last);
            // Only the whole flight ends at rest, and no stretch of it.
            loop = new VehicleRuntime(
                    controller,
                    new VehicleIo() {
                        @Override
                        public boolean sense(Inputs inputs) {
                            return whole.sense(inputs);
                        }

                        @Override
                        public void act(Outputs outputs) {
                            whole.act(outputs);
                        }

                        @Override
                        public void rest(Outputs safe, long nowNanos) {}
                    },
                    new VirtualClock(),
                    List.of(listeners));
        }

        Flight armed(TickListener... listeners) {
            start(null, listeners);
            loop.armWhenReady(true);
            return this;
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
