package dev.midge.sim.world;

/** A straight, thin wall between two points. */
public record Wall(double fromNorth, double fromEast, double toNorth, double toEast) implements Solid {
    @Override
    public double clearance(double north, double east) {
        double alongNorth = toNorth - fromNorth;
        double alongEast = toEast - fromEast;
        double share = ((north - fromNorth) * alongNorth + (east - fromEast) * alongEast)
                / Math.max(Double.MIN_NORMAL, alongNorth * alongNorth + alongEast * alongEast);
        share = Math.max(0, Math.min(1, share));
        return Thing.length(fromNorth + share * alongNorth - north, fromEast + share * alongEast - east);
    }

    @Override
    public double ray(double north, double east, double towardsNorth, double towardsEast) {
        double alongNorth = toNorth - fromNorth;
        double alongEast = toEast - fromEast;
        double cross = towardsNorth * alongEast - towardsEast * alongNorth;
        double distance = ((fromNorth - north) * alongEast - (fromEast - east) * alongNorth) / cross;
        double share = ((fromNorth - north) * towardsEast - (fromEast - east) * towardsNorth) / cross;
        return distance >= 0 && share >= 0 && share <= 1 ? distance : Double.POSITIVE_INFINITY;
    }
}
