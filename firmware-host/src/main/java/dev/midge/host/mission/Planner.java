package dev.midge.host.mission;

import dev.midge.dft.config.Settings;
import dev.midge.dft.math.Trig;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.LocalFrame;
import java.util.stream.Stream;

/** Turns one item, or a hold, a return or a landing, into a few waypoints for this vehicle. It allocates nothing. */
final class Planner {
    static final double GLIDE_SLOPE = 0.06;

    private static final double ANYWHERE = 1e6;
    private static final double SHORTEST_APPROACH = 400;
    private static final double SETTLING_SECONDS = 4;
    private static final int LANDING_DIRECTIONS = 16;

    final LocalFrame frame = new LocalFrame(0, 0);

    private final double acceptance;
    private final double turnRadius;
    private final double returnHeight;
    private final boolean flies;
    private final double lowest;
    private final Waypoint[] waypoints = Stream.generate(Waypoint::new).limit(4).toArray(Waypoint[]::new);
    private int count;
    private int at;

    /** Where the next waypoint is flown from. */
    private double north;

    private double east;
    private double height;
    private double direction;
    private double homeAltitude;

    Planner(Settings sensor) {
        acceptance = sensor.get(Leg.ACCEPTANCE);
        turnRadius = sensor.get(Leg.TIGHTEST);
        returnHeight = sensor.get(Leg.RETURN_HEIGHT);
        flies = sensor.find(Leg.HEIGHT_TOLERANCE).isPresent();
        lowest = 2 * sensor.find(Leg.HEIGHT_TOLERANCE).orElse(0.0);
    }

    Waypoint current() {
        return waypoints[at];
    }

    /** Returns false, and stays, after the last. */
    boolean next() {
        boolean more = at + 1 < count;
        at += more ? 1 : 0;
        return more;
    }

    /** Plans from a fix; otherwise plans go on from the last waypoint. */
    void startAt(float[] gps) {
        frame.moveTo(Gps.originLatitude(gps), Gps.originLongitude(gps));
        homeAltitude = Gps.originAltitude(gps);
        north = gps[Gps.NORTH];
        east = gps[Gps.EAST];
        height = gps[Gps.HEIGHT];
        boolean moving = Waypoint.length(gps[Gps.VELOCITY_NORTH], gps[Gps.VELOCITY_EAST]) > 2;
        direction = moving ? StrictMath.atan2(gps[Gps.VELOCITY_EAST], gps[Gps.VELOCITY_NORTH]) : 0;
    }

    /** Forgets the waypoints so far. */
    void clear() {
        count = 0;
        at = 0;
    }

    void item(Item item, Mission mission, double speed) {
        double toNorth = MissionCommands.located(item) ? frame.north(item.latitude()) : north;
        double toEast = MissionCommands.located(item) ? frame.east(item.longitude()) : east;
        double stated = MissionCommands.hasHeight(item) ? MissionCommands.height(item, homeAltitude) : Double.NaN;
        // Left on the ground, an autopilot would disarm.
        double toHeight = Double.isNaN(stated) ? Math.max(height, lowest) : stated;
        double amount = item.param1() > 0 ? Math.min(Waypoint.FOR_EVER, item.param1()) : 0;
        switch (item.command()) {
            case MissionCommands.TAKE_OFF -> climb(Math.max(height, Double.isNaN(stated) ? returnHeight : stated));
            case MissionCommands.RETURN -> goBack(mission);
            case MissionCommands.LAND -> land(toNorth, toEast);
            case MissionCommands.DELAY -> stay(go(north, east, turnRadius > 0 ? height : toHeight), amount, 0);
            case MissionCommands.LOITER ->
                stay(go(toNorth, toEast, toHeight), Waypoint.FOR_EVER, turning(item.param3()));
            case MissionCommands.LOITER_TIME -> stay(go(toNorth, toEast, toHeight), amount, turning(item.param3()));
            case MissionCommands.LOITER_TO_HEIGHT -> stay(go(toNorth, toEast, toHeight), 0, turning(item.param2()));
            case MissionCommands.LOITER_TURNS -> {
                Waypoint round = stay(
                        go(toNorth, toEast, toHeight),
                        0,
                        Math.abs(item.param3()) > 2 * acceptance
                                ? item.param3()
                                : Math.copySign(2 * acceptance, item.param3() < 0 ? -1 : 1));
                round.dwell = Math.min(Waypoint.FOR_EVER, amount * 2 * Math.PI * Math.abs(round.circle) / speed);
            }
            default -> {
                Waypoint point = go(toNorth, toEast, toHeight);
                point.radius = item.param2() > acceptance ? Math.min(ANYWHERE, item.param2()) : acceptance;
                if (amount > 0) {
                    stay(go(toNorth, toEast, toHeight), amount, 0);
                }
            }
        }
    }

    void hold() {
        stay(go(north, east, height), Waypoint.FOR_EVER, 0);
    }

    /** To the nearest of home and the rally points, and down. */
    void goBack(Mission mission) {
        double toNorth = 0;
        double toEast = 0;
        for (int i = 0; i < mission.rally().size(); i++) {
            double rallyNorth = frame.north(mission.rally().get(i).latitude());
            double rallyEast = frame.east(mission.rally().get(i).longitude());
            if (Waypoint.length(rallyNorth - north, rallyEast - east)
                    < Waypoint.length(toNorth - north, toEast - east)) {
                toNorth = rallyNorth;
                toEast = rallyEast;
            }
        }
        height = Math.max(height, returnHeight);
        if (turnRadius == 0) {
            go(north, east, height);
        }
        land(toNorth, toEast);
    }

    /** Here; or, for a wing, at the end of an approach as nearly straight ahead as the fence leaves room for. */
    void land(Fence fence) {
        double run = turnRadius == 0 ? 0 : approach();
        double ahead = direction;
        double mostRoom = 0;
        for (int i = 0; i < LANDING_DIRECTIONS && mostRoom < 2 * run; i++) {
            double tried = ahead + (i % 2 == 0 ? -i : i + 1) * Math.PI / LANDING_DIRECTIONS;
            double room = fence.ray(frame.latitude(north), frame.longitude(east), tried);
            direction = room > mostRoom ? tried : direction;
            mostRoom = Math.max(mostRoom, room);
        }
        land(north + run * Trig.cos(direction), east + run * Trig.sin(direction));
    }

    private void land(double toNorth, double toEast) {
        Waypoint last;
        if (turnRadius == 0) {
            go(toNorth, toEast, height);
            last = go(toNorth, toEast, 0);
        } else {
            if (Waypoint.length(toNorth - north, toEast - east) > acceptance) {
                direction = StrictMath.atan2(toEast - east, toNorth - north);
            }
            double inNorth = approach() * Trig.cos(direction);
            double inEast = approach() * Trig.sin(direction);
            stay(go(toNorth - inNorth, toEast - inEast, GLIDE_SLOPE * approach()), 0, 0);
            // It aims far beyond the point, so that it rolls out straight.
            last = go(toNorth + inNorth, toEast + inEast, 0);
            last.touchDown = approach();
        }
        last.radius = ANYWHERE;
        last.landing = true;
        last.dwell = flies ? SETTLING_SECONDS : 0;
    }

    private double approach() {
        return Math.max(SHORTEST_APPROACH, 6 * turnRadius);
    }

    /** A wing climbs straight ahead, and its next leg starts wherever it then is. */
    private void climb(double toHeight) {
        double fromNorth = north;
        double fromEast = east;
        Waypoint up = go(
                north + 100 * turnRadius * Trig.cos(direction),
                east + 100 * turnRadius * Trig.sin(direction),
                toHeight);
        up.radius = ANYWHERE;
        north = fromNorth;
        east = fromEast;
    }

    /** Only a wing circles where it need not. */
    private double turning(float radius) {
        return turnRadius > 0 && Float.isFinite(radius) ? radius : 0;
    }

    private Waypoint stay(Waypoint point, double seconds, double circle) {
        point.dwell = seconds;
        point.circle =
                Math.copySign(Math.min(ANYWHERE, Math.max(Math.abs(circle), 1.1 * turnRadius)), circle < 0 ? -1 : 1);
        if (point.circle != 0) {
            point.radius += 1.3 * Math.abs(point.circle);
            point.direction = Double.NaN;
        }
        return point;
    }

    private Waypoint go(double toNorth, double toEast, double toHeight) {
        Waypoint point = waypoints[count++].set(toNorth, toEast, toHeight, acceptance);
        if (Waypoint.length(toNorth - north, toEast - east) > 2 * acceptance) {
            direction = StrictMath.atan2(toEast - east, toNorth - north);
            point.direction = direction;
        }
        north = toNorth;
        east = toEast;
        height = toHeight;
        return point;
    }
}
