package dev.midge.sim.world;

/** Something upright that a vehicle can hit and a sensor can see, as its outline on the ground. */
public sealed interface Solid permits Thing, Wall {
    /** The distance from a point to its surface; negative inside it. */
    double clearance(double north, double east);

    /** How far a ray goes from a point along a unit vector before it hits this; infinity if it misses. */
    double ray(double north, double east, double towardsNorth, double towardsEast);

    /** Whether it is there to be hit at present. */
    default boolean blocks() {
        return true;
    }
}
