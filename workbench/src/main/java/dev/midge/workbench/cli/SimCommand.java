package dev.midge.workbench.cli;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Blueprint;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Status;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.log.write.TickRecorder;
import dev.midge.host.mission.Navigator;
import dev.midge.host.runtime.CommandHandler;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Pace;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.host.telemetry.AutopilotBridge;
import dev.midge.host.telemetry.FeedPort;
import dev.midge.host.telemetry.GroundStation;
import dev.midge.host.telemetry.LiveFeed;
import dev.midge.host.telemetry.StationSettings;
import dev.midge.sim.MissionJudge;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.Track;
import dev.midge.sim.fault.Injection;
import dev.midge.workbench.plot.TruthFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sim",
        description = "Fly a vehicle in the simulator, armed from the start, from the origin heading north.")
final class SimCommand implements Callable<Integer> {
    /** The keys that a dashboard may replace. */
    private static final List<String> EDITABLE = List.of(Blueprint.BRAIN.key(), Blueprint.TUNED.key());

    @Mixin
    private FlightOptions flight = new FlightOptions();

    @Mixin
    private SaveWeightsOption learned = new SaveWeightsOption();

    @Option(names = "--log", paramLabel = "FILE", description = "Record a log in this new file.")
    @Writes(FileKind.LOG)
    private @Nullable Path log;

    @Option(names = "--realtime", description = "Keep to the clock; the results are the same.")
    private boolean realtime;

    @Option(names = "--speed", paramLabel = "TIMES", description = "Keep to so many times real time.")
    private @Nullable Double speed;

    @Option(
            names = "--dash",
            description =
                    "Also start the dashboard, and print its address. The flight keeps to the clock, and lasts until Ctrl-C.")
    private boolean dash;

    @Mixin
    private FeedOptions feeding = new FeedOptions();

    @Mixin
    private StationOption groundStation = new StationOption();

    private final CompletableFuture<Void> signalled = new CompletableFuture<>();
    private Optional<String> restart = Optional.empty();

    @Override
    public Integer call() {
        Scenario scenario = flight.scenario(groundStation::addTo);
        if (speed != null && !(speed >= Pace.SLOWEST && speed <= Pace.FASTEST)) {
            throw Place.of("--speed")
                    .problem("must be from " + Pace.SLOWEST + " to " + (int) Pace.FASTEST + ", but is " + speed);
        }
        Shutdown.onSignal(() -> signalled.complete(null));
        try (FeedPort port = feeding.open(dash)) {
            if (dash && port != null) {
                feeding.startDashboard(port);
            }
            int status = fly(scenario, port);
            while (restart.isPresent() && !signalled.isDone()) {
                Console.note("starting again, as the dashboard asks"
                        + (log == null ? "" : "; only the first flight is in the log"));
                log = null;
                Tree.Keys edited = ConfigFile.parse(restart.get(), "the dashboard's config");
                status = fly(flight.scenario(own -> withBrainOf(edited, groundStation.addTo(own))), port);
            }
            return status;
        }
    }

    private static Tree.Keys withBrainOf(Tree.Keys edited, Tree.Keys own) {
        Tree.Keys config = own;
        for (String key : EDITABLE) {
            config = edited.find(key).isPresent()
                    ? config.with(key, edited.find(key).orElseThrow())
                    : config.without(key);
        }
        return config;
    }

    private int fly(Scenario scenario, @Nullable FeedPort port) {
        boolean served = StationSettings.of(scenario.vehicle()).isPresent();
        Simulation simulation = flight.simulation(scenario);
        Controller controller = new Controller(scenario.vehicle());
        learned.check(controller.brain());
        Optional<Navigator> navigator = MissionOption.navigator(controller, scenario.mission());
        Optional<MissionJudge> judge = simulation.judge();
        Track track = new Track(simulation.scene().pose());
        Status status = new Status(controller);
        List<TickListener> listeners = new ArrayList<>(List.of(track, status));
        judge.ifPresent(listeners::add);
        if (!scenario.faultsOf(Injection.HIL).isEmpty()) {
            Console.note("sim has no HIL link, so that link's faults do nothing here");
        }
        run(new Parts(scenario, simulation, controller, navigator, status), listeners, port);
        flight.report(scenario, simulation, track, status.summary());
        // The judge knows only the mission that the flight began with.
        judge.filter(any -> navigator.map(Navigator::mission).equals(scenario.mission()))
                .ifPresent(present ->
                        Console.print("mission %s; %s", navigator.orElseThrow().progress(), present));
        status.explain().forEach(Console::note);
        learned.save(controller.brain());
        return status.mode() == Mode.ARMED || (served && status.mode() == Mode.DISARMED) ? 0 : Main.FAILED;
    }

    private record Parts(
            Scenario scenario,
            Simulation simulation,
            Controller controller,
            Optional<Navigator> navigator,
            Status status) {}

    private void run(Parts parts, List<TickListener> listeners, @Nullable FeedPort port) {
        Simulation simulation = parts.simulation;
        Optional<AutopilotBridge> bridge = simulation.bridge();
        boolean attended =
                port != null || StationSettings.of(parts.scenario.vehicle()).isPresent();
        Optional<Pace> pace = Optional.ofNullable(speed)
                .or(() -> Optional.of(1.0).filter(one -> realtime || attended))
                .map(Pace::new);
        long durationNanos = flight.durationNanos(parts.scenario, attended);
        if (durationNanos < Long.MAX_VALUE) {
            listeners.add(new Progress(durationNanos));
        }
        bridge.ifPresent(present -> listeners.add((inputs, outputs, late, busy) -> present.tell(Console::note)));
        try (GroundStation station = StationOption.open(parts.controller, parts.navigator);
                Recording recording =
                        log == null ? null : Recording.into(log, parts.controller, "sim", List.of(simulation.truth()));
                LiveFeed feed = FeedOptions.feed(
                        port,
                        () -> new TickRecorder(parts.controller, Build.VERSION, "sim", List.of(simulation.truth())),
                        parts.navigator,
                        pace);
                TruthFile truthFile = flight.truthFile(parts.scenario.vehicle(), simulation)) {
            parts.controller.brain().use(flight.tuning.kernels.resolve(Console::note));
            Stream.of(truthFile, station, feed).filter(Objects::nonNull).forEach(listeners::add);
            if (recording != null) {
                parts.navigator.ifPresent(recording.recorder::follow);
                listeners.add(recording.recorder.writingInStep());
                bridge.ifPresent(present -> recording.tap(present.link(), () -> simulation.nowNanos() / 1000, true));
            }
            List<VehicleIo> beside = new ArrayList<>();
            bridge.ifPresent(beside::add);
            parts.navigator.ifPresent(present ->
                    beside.add(flight.untilFinished(parts.scenario) && !attended ? present.untilFinished() : present));
            Optional.ofNullable(station).ifPresent(beside::add);
            VehicleRuntime loop = new VehicleRuntime(
                    parts.controller,
                    beside.stream().reduce(simulation, VehicleIo::and),
                    pace.map(VirtualClock::new).orElseGet(VirtualClock::new),
                    listeners);
            signalled.thenRun(() -> {
                loop.stop();
                pace.ifPresent(Pace::release);
            });
            Optional.ofNullable(feed).ifPresent(present -> present.start(loop, () -> {}));
            if (station == null) {
                loop.armWhenReady(true);
            } else {
                station.start(CommandHandler.ofSimulation(parts.scenario.vehicle(), loop, parts.status));
                Console.note("disarmed, until the ground station arms it; Ctrl-C ends the flight");
            }
            loop.run(durationNanos);
            Optional.ofNullable(station).ifPresent(present -> Console.print("%s", present));
            restart = Optional.ofNullable(feed).flatMap(LiveFeed::restart);
        }
    }
}
