package dev.midge.sim.sensor;

import dev.midge.host.mission.Point;
import dev.midge.sim.vehicle.Hull;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Ground;
import dev.midge.sim.world.Plume;
import dev.midge.sim.world.Surroundings;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The truth that a simulated sensor measures. */
public final class Scene {
    private final Pose pose;
    private final Hull hull;
    private final Point home;
    private final Surroundings surroundings;
    private final Plume plume;
    private final Supplier<Ground> groundMaker;
    private final float[] commands;
    private @Nullable Ground ground;

    /** A scene whose ground is made when it is first asked for. */
    public Scene(
            Pose pose,
            Hull hull,
            Surroundings surroundings,
            Plume plume,
            Supplier<Ground> groundMaker,
            float[] commands,
            Point home) {
        this.home = home;
        this.pose = pose;
        this.hull = hull;
        this.surroundings = surroundings;
        this.plume = plume;
        this.groundMaker = groundMaker;
        this.commands = commands;
    }

    /** Where the vehicle is. */
    public Pose pose() {
        return pose;
    }

    /** Where on Earth the origin is. */
    public Point home() {
        return home;
    }

    /** Its outline. */
    public Hull hull() {
        return hull;
    }

    /** The things, walls and obstacles. */
    public Surroundings surroundings() {
        return surroundings;
    }

    /** The things' odour. */
    public Plume plume() {
        return plume;
    }

    /** The ground. Making it takes longer than a short trial, so a model asks before the first tick. */
    public Ground ground() {
        if (ground == null) {
            ground = groundMaker.get();
        }
        return ground;
    }

    /** The live array of what the motors are given. */
    public float[] commands() {
        return commands;
    }
}
