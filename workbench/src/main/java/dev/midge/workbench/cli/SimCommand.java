package dev.midge.workbench.cli;

import dev.midge.dft.config.Place;
import dev.midge.host.companion.Companion;
import dev.midge.host.control.Controller;
import dev.midge.host.loop.Loop;
import dev.midge.host.loop.Pace;
import dev.midge.host.loop.Status;
import dev.midge.host.loop.TickListener;
import dev.midge.host.loop.VirtualClock;
import dev.midge.host.loop.World;
import dev.midge.host.mission.Navigator;
import dev.midge.host.onboard.Operator;
import dev.midge.host.safety.Mode;
import dev.midge.host.station.Station;
import dev.midge.host.station.StationSettings;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.Track;
import dev.midge.sim.fault.Injection;
import dev.midge.sim.mission.MissionJudge;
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

    @Option(names = "--speed", paramLabel = "TIMES", description = "Keep to so many times real time.")
    private @Nullable Double speed;

    @Mixin
    private StationOption groundStation = new StationOption();

    @Override
    public Integer call() {
        Scenario scenario = flight.scenario(groundStation::addTo);
        boolean served = StationSettings.of(scenario.vehicle()).isPresent();
        Simulation simulation = flight.simulation(scenario);
        Optional<Companion> companion = simulation.companion();
        Controller controller = new Controller(scenario.vehicle());
        Optional<Navigator> navigator = MissionOption.navigator(controller, scenario.mission());
        Optional<MissionJudge> judge = simulation.judge();
        Optional<Pace> pace = pace(served);
        long durationNanos = flight.durationNanos(scenario, served);
        Track track = new Track(simulation.scene().pose());
        Status status = new Status(controller);
        List<TickListener> listeners = new ArrayList<>(List.of(track, status));
        if (durationNanos < Long.MAX_VALUE) {
            listeners.add(new Progress(durationNanos));
        }
        judge.ifPresent(listeners::add);
        companion.ifPresent(present -> listeners.add((inputs, outputs, late, busy) -> present.tell(Console::note)));
        if (!scenario.faultsOf(Injection.HIL).isEmpty()) {
            Console.note("sim has no HIL link, so that link's faults do nothing here");
        }
        try (Station station = StationOption.open(controller, navigator);
                Recording recording =
                        log == null ? null : Recording.into(log, controller, "sim", List.of(simulation.truth()));
                TruthFile truthFile = flight.truthFile(scenario.vehicle(), simulation)) {
            controller.brain().use(flight.tuning.kernels.resolve(Console::note));
            Optional.ofNullable(truthFile).ifPresent(listeners::add);
            if (recording != null) {
                listeners.add(recording.recorder.writingInStep());
                companion.ifPresent(present -> recording.tap(present.link(), () -> simulation.nowNanos() / 1000, true));
            }
            List<World> beside = new ArrayList<>();
            companion.ifPresent(beside::add);
            navigator.ifPresent(present ->
                    beside.add(flight.untilFinished(scenario) && station == null ? present.untilFinished() : present));
            if (station != null) {
                beside.add(station);
                listeners.add(station);
            }
            Loop loop = new Loop(
                    controller,
                    beside.stream().reduce(simulation, World::and),
                    pace.map(VirtualClock::new).orElseGet(VirtualClock::new),
                    listeners);
            Shutdown.onSignal(() -> {
                loop.stop();
                pace.ifPresent(Pace::release);
            });
            if (station == null) {
                loop.armWhenReady(true);
            } else {
                station.start(Operator.ofSimulation(scenario.vehicle(), loop, status));
                Console.note("disarmed, until the ground station arms it; Ctrl-C ends the flight");
            }
            loop.run(durationNanos);
            Optional.ofNullable(station).ifPresent(present -> Console.print("%s", present));
        }
        flight.report(scenario, simulation, track, status.summary());
        // The judge knows only the mission that the flight began with.
        judge.filter(any -> navigator.map(Navigator::mission).equals(scenario.mission()))
                .ifPresent(present ->
                        Console.print("mission %s; %s", navigator.orElseThrow().progress(), present));
        status.explain().forEach(Console::note);
        learned.save(controller.brain());
        return status.mode() == Mode.ARMED || (served && status.mode() == Mode.DISARMED) ? 0 : Main.FAILED;
    }

    private Optional<Pace> pace(boolean served) {
        if (speed != null && !(speed >= Pace.SLOWEST && speed <= Pace.FASTEST)) {
            throw Place.of("--speed")
                    .problem("must be from " + Pace.SLOWEST + " to " + (int) Pace.FASTEST + ", but is " + speed);
        }
        return Optional.ofNullable(speed)
                .or(() -> Optional.of(1.0).filter(one -> realtime || served))
                .map(Pace::new);
    }
}
