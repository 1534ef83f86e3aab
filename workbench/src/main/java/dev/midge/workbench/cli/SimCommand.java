package dev.midge.workbench.cli;

import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.host.loop.Clock;
import dev.midge.host.loop.Loop;
import dev.midge.host.loop.Status;
import dev.midge.host.loop.TickListener;
import dev.midge.host.loop.VirtualClock;
import dev.midge.host.safety.Mode;
import dev.midge.host.safety.Order;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.Track;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Ground;
import dev.midge.workbench.report.Pictures;
import dev.midge.workbench.report.TrackPicture;
import dev.midge.workbench.report.TruthFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sim",
        description = "Fly a vehicle in the simulator, armed from the start, from the origin heading north.")
final class SimCommand implements Callable<Integer> {
    private static final Path DEFAULT_PICTURE = Path.of("midge-track.png");

    @Parameters(paramLabel = "CONFIG", description = "A vehicle.")
    private Path file = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the noise, the gusts and the generated terrain.")
    private @Nullable Long seed;

    @Option(
            names = "--duration",
            paramLabel = "S",
            converter = Seconds.class,
            description = "Simulated seconds (default: 60).")
    private long durationNanos = 60_000_000_000L;

    @Option(names = "--wind", paramLabel = "N,E,D", description = "The air's velocity in m/s: north, east, down.")
    private @Nullable String wind;

    @Option(
            names = "--ground",
            paramLabel = "IMAGE",
            description = "A picture to tile the ground with (default: generated terrain).")
    private @Nullable Path ground;

    @Option(names = "--altitude", paramLabel = "M", description = "The height at the start, in metres.")
    private @Nullable String altitude;

    @Option(names = "--truth", paramLabel = "CSV", description = "Write the true pose and the outputs of every tick.")
    private @Nullable Path truth;

    @Option(
            names = "--picture",
            paramLabel = "PNG",
            description = "Where to draw the track (default: midge-track.png).")
    private @Nullable Path picture;

    @Option(names = "--log", paramLabel = "FILE", description = "Record a log in this new file.")
    private @Nullable Path log;

    @Option(names = "--realtime", description = "Keep to the clock; the results are the same.")
    private boolean realtime;

    @Mixin
    private Tuning tuning = new Tuning();

    @Override
    public Integer call() {
        Vehicle vehicle = Configs.vehicle(config());
        Simulation world = new Simulation(
                new Scenario(vehicle), Optional.ofNullable(ground).map(GreyPicture::read));
        Controller controller = new Controller(vehicle);
        Track track = new Track(world.scene().pose());
        Status status = new Status(controller);
        Progress progress = new Progress(durationNanos);
        try (Recording recording = log == null ? null : Recording.into(log, controller, "sim", List.of(world.truth()));
                TruthFile truthFile = truth == null
                        ? null
                        : new TruthFile(truth, vehicle, world.scene().pose())) {
            controller.brain().use(tuning.kernels.resolve(Console::note));
            List<TickListener> listeners = new ArrayList<>(List.of(track, status, progress));
            if (truthFile != null) {
                listeners.add(truthFile);
            }
            if (recording != null) {
                // The simulator can wait for the disk, so it writes the log itself and loses nothing.
                Clock wall = Clock.monotonic();
                listeners.add(recording.recorder);
                listeners.add((inputs, outputs, late, busy) -> recording.recorder.drain(wall.nanos()));
            }
            Clock clock = realtime ? new VirtualClock(Clock.monotonic()::sleepUntil) : new VirtualClock();
            Loop loop = new Loop(controller, world, clock, listeners);
            Shutdown.onSignal(loop::stop);
            loop.order(Order.ARM);
            loop.run(durationNanos);
        }
        summarise(world.scene().pose(), track, status);
        status.explain().forEach(Console::note);
        draw(world.scene().ground(), track);
        return status.mode() == Mode.ARMED ? 0 : Main.FAILED;
    }

    /** The options become keys, so that the config alone says what was flown. */
    private Tree.Keys config() {
        Tree.Keys tree = tuning.load(file);
        if (seed != null) {
            tree = tree.with("seed", Tree.of(seed, Place.of("--seed")));
        }
        if (wind != null) {
            List<String> parts = Stream.of(wind.split(",", -1))
                    .map(part -> withUnit(part, "m/s"))
                    .toList();
            tree = withSimKey(tree, "wind", parts);
        }
        return altitude == null ? tree : withSimKey(tree, "altitude", withUnit(altitude, "m"));
    }

    private static Tree.Keys withSimKey(Tree.Keys tree, String key, Object value) {
        String sim = Vehicle.SIM.key();
        return tree.find(sim)
                .map(section -> tree.with(sim, section.asKeys(sim).with(key, Tree.of(value, Place.of("--" + key)))))
                .orElse(tree);
    }

    private static String withUnit(String number, String unit) {
        return number.strip().matches(".*[\\d.]") ? number.strip() + unit : number;
    }

    private static void summarise(Pose pose, Track track, Status status) {
        Console.print(
                "flew %.1f m in %.1f s, and ended %.1f m north and %.1f m east, %.1f m up",
                track.flown(), status.timeNanos() / 1e9, pose.north(), pose.east(), -pose.down());
        Console.print(
                "at worst %.2f m off the line (%.1f %% of the distance) and %.2f m off its height",
                track.worstOffLine(),
                100 * track.worstOffLine() / Math.max(1e-9, track.flown()),
                track.worstOffHeight());
        Console.print("%s", status.summary());
    }

    private void draw(Ground below, Track track) {
        Path target = picture == null ? DEFAULT_PICTURE : picture;
        try {
            Pictures.writePng(TrackPicture.draw(below, track.points()), target);
            Console.print("track drawn in %s", target);
        } catch (BadInputException e) {
            if (picture != null) {
                throw e;
            }
            e.problems().forEach(Console::note);
        }
    }
}
