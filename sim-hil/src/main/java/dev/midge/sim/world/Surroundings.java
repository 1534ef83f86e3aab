package dev.midge.sim.world;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import dev.midge.dft.math.Noise;
import dev.midge.dft.math.Trig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The named things, walls and obstacles of one simulation. */
public final class Surroundings {
    /** The {@code things} key of the {@code sim} section. */
    public static final Param<Tree.Keys> THINGS =
            Param.named("things", "Up to 256 things in the world, by name.").orElse("{}");

    /** The {@code room} key of the {@code sim} section. */
    public static final Param<Settings> ROOM =
            Param.section("room", Room.SCHEMA, "Walls and obstacles.").optional();

    private static final int MOST_THINGS = 256;
    private static final int ROOM_STREAM = 1001;

    private final Map<String, Thing> things = new TreeMap<>();
    private final Thing[] moving;
    private final Solid[] solids;

    /** As the {@code sim} section and the seed lay them out, with some more obstacles. */
    public Surroundings(Settings sim, long seed, List<Thing> more) {
        Map<String, Tree> written = sim.get(THINGS).entries();
        if (written.size() > MOST_THINGS) {
            throw sim.problem(THINGS, "has more than the limit of " + MOST_THINGS + " entries");
        }
        Problems problems = new Problems();
        written.forEach((name, keys) ->
                problems.check(() -> things.put(name, new Thing(Thing.SCHEMA.read(keys, "sim.things." + name)))));
        problems.throwIfAny();
        moving = things.values().toArray(Thing[]::new);
        List<Solid> all = new ArrayList<>(things.values());
        sim.find(ROOM).ifPresent(room -> all.addAll(new Room(room, things, new Noise(seed, ROOM_STREAM)).solids()));
        all.addAll(more);
        solids = all.toArray(Solid[]::new);
    }

    /** Adds each thing's quantities and levers. */
    public void describe(Truth truth) {
        things.forEach((name, thing) -> thing.describe(name, truth));
    }

    /** Lets time pass. */
    public void advance(double seconds) {
        for (Thing thing : moving) {
            thing.advance(seconds);
        }
    }

    /** The named things. */
    public Map<String, Thing> things() {
        return Collections.unmodifiableMap(things);
    }

    /** Everything, also things that block nothing. */
    public List<Solid> solids() {
        return List.of(solids);
    }

    /** The distance from a point to the nearest surface; infinity in an empty world. */
    public double clearance(double north, double east) {
        double least = Double.POSITIVE_INFINITY;
        for (Solid solid : solids) {
            if (solid.blocks()) {
                least = Math.min(least, solid.clearance(north, east));
            }
        }
        return least;
    }

    /** Whether another solid stands on the straight way from a point to a thing's centre. */
    public boolean hides(Thing thing, double north, double east) {
        double distance = Thing.length(thing.north() - north, thing.east() - east);
        for (Solid solid : solids) {
            if (!solid.equals(thing)
                    && solid.blocks()
                    && solid.ray(north, east, (thing.north() - north) / distance, (thing.east() - east) / distance)
                            < distance) {
                return true;
            }
        }
        return false;
    }

    /** How far a ray goes from a point, along a bearing from north, before it hits something; or infinity. */
    public double ray(double north, double east, double bearing) {
        double towardsNorth = Trig.cos(bearing);
        double towardsEast = Trig.sin(bearing);
        double least = Double.POSITIVE_INFINITY;
        for (Solid solid : solids) {
            if (solid.blocks()) {
                least = Math.min(least, solid.ray(north, east, towardsNorth, towardsEast));
            }
        }
        return least;
    }
}
