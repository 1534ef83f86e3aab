package dev.midge.workbench.cli;

import dev.midge.host.companion.Companion;
import dev.midge.host.control.Controller;
import dev.midge.host.loop.Clock;
import dev.midge.host.loop.Loop;
import dev.midge.host.loop.Status;
import dev.midge.host.loop.TickListener;
import dev.midge.host.loop.VirtualClock;
import dev.midge.host.safety.Mode;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.Track;
import dev.midge.sim.fault.Injection;
import dev.midge.workbench.report.TruthFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sim",
        description = "Fly a vehicle in the simulator, armed from the start, from the origin heading north.")
final class SimCommand implements Callable<Integer> {
    @Mixin
    private FlightOptions flight = new FlightOptions();

    @Mixin
    private Learned learned = new Learned();

    @Option(names = "--log", paramLabel = "FILE", description = "Record a log in this new file.")
    @Writes(FileKind.LOG)
    private @Nullable Path log;

    @Option(names = "--realtime", description = "Keep to the clock; the results are the same.")
    private boolean realtime;

    @Override
    public Integer call() {
        Scenario scenario = flight.scenario();
        Simulation simulation = flight.simulation(scenario);
        Optional<Companion> companion = simulation.companion();
        Controller controller = new Controller(scenario.vehicle());
        Track track = new Track(simulation.scene().pose());
        Status status = new Status(controller);
        List<TickListener> listeners = new ArrayList<>(List.of(track, status, new Progress(flight.durationNanos)));
        companion.ifPresent(present -> listeners.add((inputs, outputs, late, busy) -> present.tell(Console::note)));
        if (!scenario.faultsOf(Injection.HIL).isEmpty()) {
            Console.note("sim has no HIL link, so that link's faults do nothing here");
        }
        try (Recording recording =
                        log == null ? null : Recording.into(log, controller, "sim", List.of(simulation.truth()));
                TruthFile truthFile = flight.truthFile(scenario.vehicle(), simulation)) {
            controller.brain().use(flight.tuning.kernels.resolve(Console::note));
            Optional.ofNullable(truthFile).ifPresent(listeners::add);
            if (recording != null) {
                listeners.add(recording.recorder.writingInStep());
                companion.ifPresent(present -> recording.tap(present.link(), () -> simulation.nowNanos() / 1000, true));
            }
            Clock clock = realtime ? new VirtualClock(Clock.monotonic()::sleepUntil) : new VirtualClock();
            Loop loop = new Loop(controller, companion.map(simulation::and).orElse(simulation), clock, listeners);
            Shutdown.onSignal(loop::stop);
            loop.armWhenReady(true);
            loop.run(flight.durationNanos);
        }
        flight.report(scenario, simulation, track, status.summary());
        status.explain().forEach(Console::note);
        learned.save(controller.brain());
        return status.mode() == Mode.ARMED ? 0 : Main.FAILED;
    }
}
