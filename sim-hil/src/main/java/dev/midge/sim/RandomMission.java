package dev.midge.sim;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Noise;
import dev.midge.host.mission.Item;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCommands;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.mission.Point;
import dev.midge.host.sensor.LocalFrame;
import dev.midge.sim.world.Thing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A mission drawn from the seed, with obstacles on its legs, a fence round it, and a zone to keep out of across one leg. */
public final class RandomMission {
    private static final int STREAM = 1500;
    private static final int ATTEMPTS = 10_000;
    private static final Param<Integer> WAYPOINTS =
            Param.integer("waypoints", 2, 100, "How many.").orElse("5");
    private static final Param<Double> SPAN =
            Param.number("span", "1m", "200km", "They lie within this of home, north and east.");
    private static final Param<List<Double>> HEIGHTS = Param.number(
                    "heights", "0", "10km", "Their least and greatest height.")
            .list(2, 2)
            .orElse("[0, 0]");
    private static final Param<Integer> OBSTACLES = Param.integer(
                    "obstacles", 0, 100, "How many; each stands on a leg's straight line.")
            .orElse("3");
    private static final Param<List<Double>> RADII = Param.number(
                    "radii", "1cm", "10km", "The least and greatest radius of those, and of the zone.")
            .list(2, 2);
    private static final Param<Double> GAP = Param.number(
            "gap", "0", "100km", "The least space between any two of waypoints, obstacles, zone and fence.");
    private static final Param<Boolean> LANDS =
            Param.flag("lands", "Whether it ends with a return and a landing.").orElse("true");

    /** The {@code mission} key of the {@code sim} section. */
    public static final Param<Settings> KEY = Param.section(
                    "mission",
                    new Schema(
                            "random mission",
                            "A take-off, waypoints with a timed loiter among them, and a return.",
                            List.of(WAYPOINTS, SPAN, HEIGHTS, OBSTACLES, RADII, GAP, LANDS)),
                    "A mission drawn from the seed, unless `--mission` gives one.")
            .optional();

    private record Disc(double north, double east, double radius) {}

    private final Settings settings;
    private final Point home;
    private final LocalFrame frame;
    private final Noise noise;
    private final List<Disc> path = new ArrayList<>();
    private final List<Disc> obstacles = new ArrayList<>();

    /** Draws the places. */
    public RandomMission(Settings settings, Point home, long seed) {
        this.settings = settings;
        this.home = home;
        frame = new LocalFrame(home.latitude(), home.longitude());
        noise = new Noise(seed, STREAM);
        for (int attempt = 0; !layOut(); attempt++) {
            if (attempt == ATTEMPTS / 100) {
                throw settings.problem("does not fit; widen its span, or ask for fewer obstacles or a narrower gap");
            }
        }
    }

    /** All but the first, which is the zone. */
    public List<Thing> obstacles() {
        return obstacles.stream()
                .skip(1)
                .map(disc -> Thing.obstacle(disc.north, disc.east, disc.radius))
                .toList();
    }

    /** Draws the heights, so ask once. */
    public Mission mission() {
        double lowest = settings.get(HEIGHTS).get(0);
        List<Item> items = new ArrayList<>(List.of(item(MissionCommands.TAKE_OFF, 0, 0, 0, lowest)));
        int loiter = 1 + (int) (noise.uniform() * (path.size() - 2));
        for (int i = 1; i < path.size() - 1; i++) {
            double height = within(settings.get(HEIGHTS));
            items.add(item(MissionCommands.WAYPOINT, 0, path.get(i).north, path.get(i).east, height));
            if (i == loiter) {
                items.add(item(MissionCommands.LOITER_TIME, 5, path.get(i).north, path.get(i).east, height));
            }
        }
        boolean lands = settings.get(LANDS);
        items.add(item(lands ? MissionCommands.RETURN : MissionCommands.WAYPOINT, 0, 0, 0, lands ? 0 : lowest));
        double edge = settings.get(SPAN) + settings.get(GAP);
        List<Item> fence = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            fence.add(item(
                    MissionCommands.INSIDE_POLYGON, 4, corner < 2 ? edge : -edge, corner % 3 == 0 ? edge : -edge, 0));
        }
        Disc zone = obstacles.get(0);
        fence.add(item(MissionCommands.OUTSIDE_CIRCLE, zone.radius, zone.north, zone.east, 0));
        return new Mission(Optional.of(home), items, fence, List.of());
    }

    private boolean layOut() {
        path.clear();
        obstacles.clear();
        path.add(new Disc(0, 0, 0));
        List<Double> span = List.of(-settings.get(SPAN), settings.get(SPAN));
        for (int attempt = 0; path.size() <= settings.get(WAYPOINTS) && attempt < ATTEMPTS; attempt++) {
            addIfClear(path, new Disc(within(span), within(span), 0));
        }
        boolean whole = path.size() > settings.get(WAYPOINTS);
        path.add(path.get(0));
        for (int attempt = 0; obstacles.size() <= settings.get(OBSTACLES) && attempt < ATTEMPTS; attempt++) {
            int leg = (int) (noise.uniform() * (path.size() - 1));
            Disc from = path.get(leg);
            Disc to = path.get(leg + 1);
            double share = noise.uniform();
            double radius = within(settings.get(RADII));
            Disc disc = new Disc(
                    from.north + share * (to.north - from.north) + radius * (noise.uniform() - 0.5),
                    from.east + share * (to.east - from.east) + radius * (noise.uniform() - 0.5),
                    radius);
            if (Math.max(Math.abs(disc.north), Math.abs(disc.east)) + radius < settings.get(SPAN)) {
                addIfClear(obstacles, disc);
            }
        }
        return whole && obstacles.size() > settings.get(OBSTACLES);
    }

    private void addIfClear(List<Disc> to, Disc disc) {
        if (Stream.concat(path.stream(), obstacles.stream())
                .allMatch(other -> Thing.length(disc.north - other.north, disc.east - other.east)
                        >= disc.radius + other.radius + settings.get(GAP))) {
            to.add(disc);
        }
    }

    private double within(List<Double> ends) {
        return ends.get(0) + noise.uniform() * (ends.get(1) - ends.get(0));
    }

    private Item item(int command, double first, double north, double east, double height) {
        double[] values = {first, 0, 0, 0, frame.latitude(north), frame.longitude(east), height};
        return MissionFile.item(command, MissionCommands.ABOVE_HOME, values, true, Place.of("sim.mission"));
    }
}
