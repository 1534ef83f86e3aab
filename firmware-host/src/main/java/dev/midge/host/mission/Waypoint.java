package dev.midge.host.mission;

/** One leg's goal, in metres from home, and what it takes to have reached it. */
final class Waypoint {
    static final double FOR_EVER = 1e9;

    double north;
    double east;
    double height;
    double radius;
    double dwell;
    /** The radius to circle at, negative for anticlockwise; or 0. */
    double circle;
    /** The line to fly along, as its direction; or NaN. */
    double direction;

    boolean landing;
    /** For a landing on a glide path, how far before the goal it meets the ground; or 0. */
    double touchDown;

    static double length(double north, double east) {
        return Math.sqrt(north * north + east * east);
    }

    Waypoint set(double newNorth, double newEast, double newHeight, double newRadius) {
        north = newNorth;
        east = newEast;
        height = newHeight;
        radius = newRadius;
        dwell = 0;
        circle = 0;
        direction = Double.NaN;
        landing = false;
        touchDown = 0;
        return this;
    }
}
