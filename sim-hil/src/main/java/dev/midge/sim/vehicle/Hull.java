package dev.midge.sim.vehicle;

import dev.midge.dft.math.Trig;
import dev.midge.sim.world.Surroundings;
import dev.midge.sim.world.Thing;
import dev.midge.sim.world.Truth;
import java.util.function.DoubleSupplier;

/** A vehicle's round outline. It cannot enter a solid, but slides along it, and each touch is counted. */
public final class Hull {
    /** A contact is over once the hull is this far away again. */
    private static final double RELEASE_METRES = 0.01;

    private static final double PROBE_METRES = 1e-6;

    private final Pose pose;
    private final Surroundings surroundings;
    private final double radius;
    private final Coverage coverage = new Coverage();
    private boolean touching;
    private int contacts;

    /** Of a radius, around a pose. */
    public Hull(Pose pose, Surroundings surroundings, double radius) {
        this.pose = pose;
        this.surroundings = surroundings;
        this.radius = radius;
    }

    /** In metres. */
    public double radius() {
        return radius;
    }

    /** How often it has touched a solid. */
    public int contacts() {
        return contacts;
    }

    /** Pushes the vehicle out of whatever it has just moved into. */
    public void collide() {
        coverage.visit(pose.north, pose.east);
        double clearance = clearance(0, 0);
        if (clearance < 0) {
            contacts += touching ? 0 : 1;
            touching = true;
            double outNorth = (clearance(PROBE_METRES, 0) - clearance) / PROBE_METRES;
            double outEast = (clearance(0, PROBE_METRES) - clearance) / PROBE_METRES;
            pose.north -= clearance * outNorth;
            pose.east -= clearance * outEast;
        } else if (clearance > RELEASE_METRES) {
            touching = false;
        }
    }

    /** Adds the quantities that relate the vehicle to its surroundings. */
    public void describe(Truth truth) {
        truth.add("clearance", () -> clearance(0, 0));
        truth.add("contacts", () -> contacts);
        truth.add("visited", coverage::squareMetres);
        surroundings.things().forEach((name, thing) -> {
            DoubleSupplier direction = () -> StrictMath.atan2(thing.east() - pose.east, thing.north() - pose.north);
            truth.add(name + ".distance", () -> Thing.length(thing.north() - pose.north, thing.east() - pose.east));
            truth.add(name + ".direction", direction);
            truth.add(name + ".bearing", () -> Trig.wrap(direction.getAsDouble() - pose.yaw));
            truth.add(name + ".hidden", () -> surroundings.hides(thing, pose.north, pose.east) ? 1 : 0);
        });
    }

    private double clearance(double furtherNorth, double furtherEast) {
        return surroundings.clearance(pose.north + furtherNorth, pose.east + furtherEast) - radius;
    }
}
