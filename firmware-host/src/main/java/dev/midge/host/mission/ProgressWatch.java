package dev.midge.host.mission;

import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.Leg;

/** Finds that a vehicle gets no nearer to its goal, neither over the ground nor in height. */
final class ProgressWatch {
    /** A vehicle that covers ground may be on its way round something, and gets so many times as long. */
    private static final int DETOUR = 4;

    /** It covers ground if it gets away at this share of its speed. */
    private static final double GETTING_AWAY = 0.25;

    private final double patienceSeconds;
    private final double acceptance;
    private final double allowanceMetres;
    private final double tolerance;
    private double nearest;
    private double nearestInHeight;
    private double sinceNorth;
    private double sinceEast;
    private long sinceNanos;

    ProgressWatch(Settings sensor) {
        patienceSeconds = sensor.get(Leg.PATIENCE) / 1e9;
        acceptance = sensor.get(Leg.ACCEPTANCE);
        allowanceMetres = 4 * Math.PI * sensor.get(Leg.TIGHTEST) + 10 * acceptance;
        tolerance = sensor.find(Leg.HEIGHT_TOLERANCE).orElse(Double.POSITIVE_INFINITY);
        restart();
    }

    /** For a new goal, or while the brain does not steer. */
    void restart() {
        nearest = Double.POSITIVE_INFINITY;
        nearestInHeight = Double.POSITIVE_INFINITY;
    }

    /** Takes a fix. Returns true, and starts again, once it has been stuck for too long. */
    boolean stuck(float[] fix, Waypoint goal, double speed, long nowNanos) {
        double left = Math.max(goal.radius, Waypoint.length(goal.north - fix[Gps.NORTH], goal.east - fix[Gps.EAST]));
        double leftInHeight = Math.abs(goal.height - fix[Gps.HEIGHT]);
        boolean nearer = left < nearest - acceptance / 2;
        boolean nearerInHeight = leftInHeight < nearestInHeight - tolerance / 2;
        boolean there = left <= goal.radius && leftInHeight <= tolerance;
        if (nearer || nearerInHeight || there) {
            nearest = there ? Double.POSITIVE_INFINITY : nearer ? left : nearest;
            nearestInHeight = nearerInHeight || there ? leftInHeight : nearestInHeight;
            sinceNanos = nowNanos;
            sinceNorth = fix[Gps.NORTH];
            sinceEast = fix[Gps.EAST];
        }
        double allowed = patienceSeconds + allowanceMetres / speed;
        double covered = Waypoint.length(fix[Gps.NORTH] - sinceNorth, fix[Gps.EAST] - sinceEast);
        boolean stuck =
                (nowNanos - sinceNanos) / 1e9 > (covered > GETTING_AWAY * speed * allowed ? DETOUR : 1) * allowed;
        if (stuck) {
            restart();
        }
        return stuck;
    }
}
