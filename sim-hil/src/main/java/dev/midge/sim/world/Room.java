package dev.midge.sim.world;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.math.Noise;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lays out four walls, any inner ones, and round obstacles drawn from the seed. */
final class Room {
    private static final int ATTEMPTS = 2000;
    private static final int LAYOUTS = 20;
    private static final Param<List<Double>> NORTH = Param.number(
                    "north", "-100km", "100km", "Where the south and north walls stand.")
            .list(2, 2);
    private static final Param<List<Double>> EAST = Param.number(
                    "east", "-100km", "100km", "Where the west and east walls stand.")
            .list(2, 2);
    private static final Param<List<List<Double>>> WALLS = Param.number(
                    "walls", "-100km", "100km", "Inner walls, each as north and east of one end, then of the other.")
            .list(4, 4)
            .list(0, 256)
            .orElse("[]");
    private static final Param<Integer> OBSTACLES = Param.integer(
                    "obstacles", 0, 256, "How many round obstacles are drawn from the seed.")
            .orElse("0");
    private static final Param<List<Double>> RADII = Param.number(
                    "radii", "1mm", "10km", "Their least and greatest radius.")
            .list(2, 2)
            .orElse("[10cm, 25cm]");
    private static final Param<Double> GAP = Param.number(
                    "gap",
                    "0",
                    "10km",
                    "The least space between one of them and another, a wall, a thing or the origin.")
            .orElse("50cm");
    private static final Param<String> HIDE = Param.text(
                    "hide", "A thing: the first obstacle stands on the straight way to it.")
            .optional();
    static final Schema SCHEMA = new Schema(
            "room",
            "Walls, and obstacles at random. A fixed obstacle is a solid thing.",
            List.of(NORTH, EAST, WALLS, OBSTACLES, RADII, GAP, HIDE));

    private final Settings settings;
    private final Map<String, Thing> things;
    private final Noise noise;

    Room(Settings settings, Map<String, Thing> things, Noise noise) {
        this.settings = settings;
        this.things = things;
        this.noise = noise;
        for (Param<List<Double>> span : List.of(NORTH, EAST)) {
            if (settings.get(span).get(0) >= 0 || settings.get(span).get(1) <= 0) {
                throw settings.problem(
                        span, "must run from below 0 to above 0, since the vehicle starts at the origin");
            }
        }
        settings.find(HIDE).filter(name -> !things.containsKey(name)).ifPresent(name -> {
            throw settings.problem(HIDE, "names " + Spelling.unknown("thing", name, things.keySet()));
        });
    }

    List<Solid> solids() {
        for (int layout = 0; layout < LAYOUTS; layout++) {
            List<Solid> solids = walls();
            int placed = 0;
            while (placed < settings.get(OBSTACLES) && place(solids, placed == 0)) {
                placed++;
            }
            if (placed == settings.get(OBSTACLES)) {
                return solids;
            }
        }
        throw settings.problem(OBSTACLES, "do not fit; ask for fewer or smaller ones, a narrower gap or a larger room");
    }

    private List<Solid> walls() {
        List<Solid> walls = new ArrayList<>();
        List<Double> north = settings.get(NORTH);
        List<Double> east = settings.get(EAST);
        for (int side = 0; side < 2; side++) {
            walls.add(new Wall(north.get(side), east.get(0), north.get(side), east.get(1)));
            walls.add(new Wall(north.get(0), east.get(side), north.get(1), east.get(side)));
        }
        settings.get(WALLS).forEach(ends -> walls.add(new Wall(ends.get(0), ends.get(1), ends.get(2), ends.get(3))));
        return walls;
    }

    private boolean place(List<Solid> solids, boolean first) {
        Thing hidden = first ? settings.find(HIDE).map(things::get).orElse(null) : null;
        double radius = within(RADII);
        double space = radius + settings.get(GAP);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double north = within(NORTH);
            double east = within(EAST);
            if (Thing.length(north, east) >= space
                    && (hidden == null || new Wall(0, 0, hidden.north(), hidden.east()).clearance(north, east) < radius)
                    && Stream.concat(solids.stream(), things.values().stream())
                            .allMatch(other -> other.clearance(north, east) >= space)) {
                solids.add(Thing.obstacle(north, east, radius));
                return true;
            }
        }
        return false;
    }

    private double within(Param<List<Double>> span) {
        List<Double> ends = settings.get(span);
        return ends.get(0) + noise.uniform() * (ends.get(1) - ends.get(0));
    }
}
