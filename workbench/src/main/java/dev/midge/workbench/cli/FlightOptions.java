package dev.midge.workbench.cli;

import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;
import dev.midge.host.telemetry.AutopilotSettings;
import dev.midge.host.telemetry.StationSettings;
import dev.midge.sim.MissionJudge;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.Track;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Solid;
import dev.midge.workbench.plot.Pictures;
import dev.midge.workbench.plot.TrackPicture;
import dev.midge.workbench.plot.TruthFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options and the report that {@code sim} and {@code hil} share. */
final class FlightOptions {
    private static final Path DEFAULT_PICTURE = Path.of("midge-track.png");

    @Parameters(paramLabel = "CONFIG", description = "A vehicle.")
    private Path file = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the noise, the gusts and the generated terrain.")
    private @Nullable Long seed;

    @Option(
            names = "--duration",
            paramLabel = "S",
            converter = Seconds.class,
            description = "Simulated seconds (default: 60; with a mission, until it ends, or an hour).")
    private @Nullable Long durationNanos;

    @Mixin
    private MissionOption mission = new MissionOption();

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
    @Writes(FileKind.CSV)
    private @Nullable Path truth;

    @Option(
            names = "--picture",
            paramLabel = "PNG",
            description = "Where to draw the track (default: midge-track.png).")
    @Writes(FileKind.PNG)
    private Path picture = DEFAULT_PICTURE;

    @Mixin
    ConfigOptions tuning = new ConfigOptions();

    /** The options become keys, so that the config alone says what was flown. */
    Scenario scenario(UnaryOperator<Tree.Keys> moreOptions) {
        Tree.Keys tree = moreOptions.apply(tuning.load(file));
        if (seed != null) {
            tree = tree.with("seed", Tree.of(seed, Place.of("--seed")));
        }
        if (wind != null) {
            tree = withSimKey(
                    tree,
                    "wind",
                    Stream.of(wind.split(",", -1))
                            .map(part -> withUnit(part, "m/s"))
                            .toList());
        }
        Vehicle vehicle =
                Configs.vehicle(altitude == null ? tree : withSimKey(tree, "altitude", withUnit(altitude, "m")));
        return new Scenario(vehicle, mission.read(vehicle));
    }

    /** Whether the flight is to end with its mission. */
    boolean untilFinished(Scenario scenario) {
        return durationNanos == null && scenario.mission().isPresent();
    }

    /** A flight that someone attends lasts until it is interrupted, unless a duration is given. */
    long durationNanos(Scenario scenario, boolean attended) {
        return attended && durationNanos == null ? Long.MAX_VALUE : durationNanos(scenario);
    }

    long durationNanos(Scenario scenario) {
        return durationNanos != null ? durationNanos : (untilFinished(scenario) ? 3600 : 60) * 1_000_000_000L;
    }

    Simulation simulation(Scenario scenario) {
        return new Simulation(scenario, Optional.ofNullable(ground).map(GreyPicture::read));
    }

    @Nullable
    TruthFile truthFile(Vehicle vehicle, Simulation simulation) {
        return truth == null
                ? null
                : new TruthFile(truth, vehicle, simulation.scene().pose());
    }

    /** Prints where the vehicle went and a last line, and draws the track. */
    void report(Scenario scenario, Simulation simulation, Track track, String ending) {
        Pose pose = simulation.scene().pose();
        Console.print(
                "flew %.1f m in %.1f s, and ended %.1f m north and %.1f m east, %.1f m up",
                track.flown(), simulation.nowNanos() / 1e9, pose.north(), pose.east(), 0 - pose.down());
        // On a mission or under an autopilot a vehicle takes off and goes places, so it has no line or height to be
        // off.
        if (AutopilotSettings.of(scenario.vehicle()).isEmpty()
                && scenario.mission().isEmpty()
                && StationSettings.of(scenario.vehicle()).isEmpty()) {
            Console.print(
                    "at worst %.2f m off the line (%.1f %% of the distance) and %.2f m off its height",
                    track.worstOffLine(),
                    100 * track.worstOffLine() / Math.max(1e-9, track.flown()),
                    track.worstOffHeight());
        }
        List<Solid> solids = simulation.scene().surroundings().solids();
        if (!solids.isEmpty()) {
            Console.print(
                    "contacts with walls and obstacles: %d",
                    simulation.scene().hull().contacts());
        }
        Console.print("%s", ending);

        try {
            Pictures.writePng(
                    TrackPicture.draw(
                            simulation.scene().ground(),
                            solids,
                            track.points(),
                            simulation.judge().map(MissionJudge::places).orElse(List.of())),
                    picture);
            Console.print("track drawn in %s", picture);
        } catch (BadInputException e) {
            if (!picture.equals(DEFAULT_PICTURE)) {
                throw e;
            }
            e.problems().forEach(Logger::warn);
        }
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
}
