package dev.midge.workbench.cli;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Blueprint;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Status;
import dev.midge.host.log.write.Probe;
import dev.midge.host.log.write.Recording;
import dev.midge.host.log.write.TickRecorder;
import dev.midge.host.mission.MissionCheck;
import dev.midge.host.mission.Navigator;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Pace;
import dev.midge.host.sensor.VirtualClock;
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
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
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
                Logger.info("starting again, as the dashboard asks"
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
        boolean attended = port != null || served;
        Optional<Pace> pace = Optional.ofNullable(speed)
                .or(() -> Optional.of(1.0).filter(one -> realtime || attended))
                .map(Pace::new);
        Simulation simulation = flight.simulation(scenario);
        VehicleRuntime runtime = simulation.assemble(pace.map(VirtualClock::new).orElseGet(VirtualClock::new));
        Optional<Navigator> navigator = runtime.controller().navigator();
        learned.check(runtime.controller().brain());
        scenario.mission().ifPresent(mission -> MissionCheck.warnings(mission).forEach(Logger::warn));
        if (!scenario.faultsOf(Injection.HIL).isEmpty()) {
            Logger.warn("sim has no HIL link, so that link's faults do nothing here");
        }
        Optional<MissionJudge> judge = simulation.judge();
        Track track = new Track(simulation.scene().pose());
        judge.ifPresent(runtime::listen);
        runtime.listen(track);
        if (flight.untilFinished(scenario) && !attended) {
            runtime.add(inputs -> !navigator.orElseThrow().finished());
        }
        run(runtime, simulation, port, pace, flight.durationNanos(scenario, attended));

        Status status = runtime.status();
        flight.report(scenario, simulation, track, status.summary());
        // The judge knows only the mission that the flight began with.
        judge.filter(any -> navigator.map(Navigator::mission).equals(scenario.mission()))
                .ifPresent(present ->
                        Console.print("mission %s; %s", navigator.orElseThrow().progress(), present));
        status.explain().forEach(Logger::warn);
        learned.save(runtime.controller().brain());
        return status.mode().driving() || (served && status.mode() == Mode.DISARMED) ? 0 : Main.FAILED;
    }

    private void run(
            VehicleRuntime runtime,
            Simulation simulation,
            @Nullable FeedPort port,
            Optional<Pace> pace,
            long durationNanos) {
        Controller controller = runtime.controller();
        List<Probe> truth = List.of(simulation.truth());
        if (durationNanos < Long.MAX_VALUE) {
            runtime.listen(new Progress(durationNanos));
        }
        simulation
                .bridge()
                .ifPresent(bridge -> runtime.listen((inputs, outputs, late, busy) -> bridge.tell(Logger::info)));
        try (runtime) {
            Optional<GroundStation> station = runtime.serveStation(Clock.monotonic());
            if (log != null) {
                Recording recording = Recording.into(log, controller, Build.VERSION, "sim", truth);
                runtime.record(recording, true);
                simulation
                        .bridge()
                        .ifPresent(bridge -> recording.tap(bridge.link(), () -> simulation.nowNanos() / 1000, true));
            }
            Optional<LiveFeed> feed = Optional.ofNullable(port)
                    .map(open -> runtime.serveDashboard(
                            open, new TickRecorder(controller, Build.VERSION, "sim", truth), pace));
            try (TruthFile truthFile = flight.truthFile(controller.vehicle(), simulation)) {
                Optional.ofNullable(truthFile).ifPresent(runtime::listen);
                controller.brain().use(flight.tuning.kernels.resolve(Logger::warn));
                signalled.thenRun(runtime::stop).thenRun(() -> pace.ifPresent(Pace::release));
                station.ifPresentOrElse(
                        any -> Logger.info("disarmed, until the ground station arms it; Ctrl-C ends the flight"),
                        () -> runtime.arm(Long.MAX_VALUE));
                runtime.run(durationNanos);
            }
            station.ifPresent(present -> Console.print("%s", present));
            restart = feed.flatMap(LiveFeed::restart);
        }
    }
}
