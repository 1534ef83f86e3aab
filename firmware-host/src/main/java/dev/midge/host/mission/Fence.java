package dev.midge.host.mission;

import dev.midge.dft.math.Trig;
import dev.midge.host.sensor.LocalFrame;
import java.util.ArrayList;
import java.util.List;

/** Zones to stay in, all at once, and zones to stay out of. Asking it allocates nothing. */
public final class Fence {
    private static final int MOST_ITEMS = 1000;

    /** A polygon's corners in metres; or, with a radius, a circle's centre. */
    public record Zone(boolean keepIn, double[] norths, double[] easts, double radius) {}

    private final LocalFrame frame;
    private final Zone[] zones;

    /** From a mission's fence items; it refuses any that make no zone. */
    public Fence(List<Item> items) {
        frame = items.isEmpty()
                ? new LocalFrame(0, 0)
                : new LocalFrame(items.get(0).latitude(), items.get(0).longitude());
        if (items.size() > MOST_ITEMS) {
            throw items.get(MOST_ITEMS)
                    .place()
                    .problem("the fence has more than the limit of " + MOST_ITEMS + " points");
        }
        List<Zone> found = new ArrayList<>();
        for (int at = 0; at < items.size(); ) {
            Item item = items.get(at);
            int command = item.command();
            boolean circle = command == MissionCommands.INSIDE_CIRCLE || command == MissionCommands.OUTSIDE_CIRCLE;
            boolean polygon = command == MissionCommands.INSIDE_POLYGON || command == MissionCommands.OUTSIDE_POLYGON;
            int count = polygon ? (int) Math.min(MOST_ITEMS + 1, item.param1()) : 1;
            List<Item> points = items.subList(at, Math.min(items.size(), at + Math.max(1, count)));
            boolean whole = points.size() == count
                    && points.stream().allMatch(point -> point.command() == command && MissionCheck.onEarth(point));
            if (!whole
                    || (polygon
                            ? count < 3
                            : circle
                                    ? !(item.param1() > 0 && item.param1() < 1e7)
                                    : command != MissionCommands.FENCE_RETURN)) {
                throw item.place()
                        .problem("fence item " + (at + 1)
                                + " starts no polygon of at least 3 corners, and no circle with a radius");
            }
            if (circle || polygon) {
                found.add(new Zone(
                        command == MissionCommands.INSIDE_POLYGON || command == MissionCommands.INSIDE_CIRCLE,
                        points.stream()
                                .mapToDouble(point -> frame.north(point.latitude()))
                                .toArray(),
                        points.stream()
                                .mapToDouble(point -> frame.east(point.longitude()))
                                .toArray(),
                        circle ? item.param1() : 0));
            }
            at += count;
        }
        zones = found.toArray(Zone[]::new);
    }

    /** Whether a vehicle may be there. */
    public boolean allows(double latitude, double longitude) {
        double north = frame.north(latitude);
        double east = frame.east(longitude);
        for (Zone zone : zones) {
            if (contains(zone, north, east) != zone.keepIn) {
                return false;
            }
        }
        return true;
    }

    /** How far it is from a point to the first border along a direction from north; or infinity. */
    double ray(double latitude, double longitude, double direction) {
        double north = frame.north(latitude);
        double east = frame.east(longitude);
        double cos = Trig.cos(direction);
        double sin = Trig.sin(direction);
        double least = Double.POSITIVE_INFINITY;
        for (Zone zone : zones) {
            int last = zone.norths.length - 1;
            double alongBefore = (zone.norths[last] - north) * cos + (zone.easts[last] - east) * sin;
            double acrossBefore = (zone.easts[last] - east) * cos - (zone.norths[last] - north) * sin;
            if (Math.abs(acrossBefore) < zone.radius) {
                double halfChord = Math.sqrt(zone.radius * zone.radius - acrossBefore * acrossBefore);
                least = nearer(nearer(least, alongBefore - halfChord), alongBefore + halfChord);
            }
            for (int i = 0; i <= last; i++) {
                double along = (zone.norths[i] - north) * cos + (zone.easts[i] - east) * sin;
                double across = (zone.easts[i] - east) * cos - (zone.norths[i] - north) * sin;
                if (across > 0 != acrossBefore > 0) {
                    least = nearer(least, along + (alongBefore - along) * across / (across - acrossBefore));
                }
                alongBefore = along;
                acrossBefore = across;
            }
        }
        return least;
    }

    private static double nearer(double least, double distance) {
        return distance >= 0 ? Math.min(least, distance) : least;
    }

    private static boolean contains(Zone zone, double north, double east) {
        double[] norths = zone.norths;
        double[] easts = zone.easts;
        boolean inside = Waypoint.length(north - norths[0], east - easts[0]) < zone.radius;
        for (int i = 0, before = norths.length - 1; i < norths.length; before = i++) {
            if (easts[i] > east != easts[before] > east
                    && north
                            < norths[i]
                                    + (norths[before] - norths[i]) * (east - easts[i]) / (easts[before] - easts[i])) {
                inside = !inside;
            }
        }
        return inside;
    }
}
