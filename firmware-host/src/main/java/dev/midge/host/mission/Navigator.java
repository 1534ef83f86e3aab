package dev.midge.host.mission;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.signal.Signal;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.FaultReport;
import dev.midge.host.sensor.BearingAxis;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorType;
import java.util.List;

/**
 * The stage of the step that gives the brain one leg at a time, as its {@code mission} sensor, and watches the fence. It
 * steers nothing and judges no arrival: the next leg comes when the brain's serial order moves on.
 */
public final class Navigator {
    /** The faults that it finds. */
    public static final int FAULTS = Fault.FENCE.bit() | Fault.BAD_MISSION.bit() | Fault.NO_PROGRESS.bit();

    private static final int SPOILING_A_LANDING =
            Fault.OF_A_SENSOR | Fault.OUTPUT_PINNED.bit() | Fault.NO_PROGRESS.bit();

    /** How far the brain is in command. */
    public enum Role {
        DISARMED,
        BY_HAND,
        /** It is armed, but a failsafe or the autopilot has the outputs. */
        HELD,
        STEERING;

        /** Whether the brain is not armed. */
        boolean idle() {
            return this == DISARMED || this == BY_HAND;
        }
    }

    /** Without a fix, a vehicle that is to return waits so long for one, and then comes down where it is. */
    private static final long BLIND_WAIT_NANOS = 15_000_000_000L;

    /** A leg that interrupts another is fresh for this long, in which the brain forgets how far it had got. */
    private static final long FRESH_NANOS = 1_000_000_000;

    private static final double PARKED_METRES = 5;
    /** It aims below the ground, which a GPS does not know exactly. */
    private static final double LANDING_AIM_METRES = -2;

    /** A barometer knows it even less. */
    private static final double BLIND_AIM_METRES = -50;

    private final Settings settings;
    private final Sample leg;
    private final int gpsSensor;
    private final Signal[] gps;
    private final int barometerSensor;
    private final Signal[][] sensorPorts;
    private final float[] fix = new float[Gps.LENGTH];
    private final ProgressWatch progress;
    private final LandDetector landDetector = new LandDetector();
    private final Signal[] positions;
    private final Planner planner;
    private final double cruise;
    private final double tolerance;
    private final double range;
    private final float turnRadius;

    private volatile Route offered = new Route(Mission.NONE);
    private volatile int currentItem = -1;
    private volatile int reachedItem = -1;
    private volatile boolean finished;
    private Route route = offered;
    private Action task = Action.WARN;
    private int position = -1;
    private long fixNanos = Signal.NEVER;
    private long freshUntilNanos;
    private long lastGoodFixNanos;
    private long stuckUntilNanos;
    private double homeLatitude;
    private double homeLongitude;
    private boolean blind;
    private boolean crippled;
    private boolean wasByHand;
    private int alarms;
    private boolean started;
    private boolean planned;
    private boolean landed;

    /** For a vehicle's sensors with their signals, and the brain that flies its legs. */
    public Navigator(List<Sensor> sensors, Signal[][] sensorPorts, Architecture brain) {
        List<SensorType> kinds = sensors.stream().map(Sensor::type).toList();
        Sensor sensor = sensors.get(kinds.indexOf(SensorType.MISSION));
        settings = sensor.settings();
        leg = new Sample(sensor.length());
        this.sensorPorts = sensorPorts;
        gpsSensor = kinds.indexOf(SensorType.GPS);
        gps = sensorPorts[gpsSensor];
        barometerSensor = kinds.indexOf(SensorType.BAROMETER);
        progress = new ProgressWatch(settings);
        positions = settings.get(Leg.POSITIONS).stream().map(brain::signal).toArray(Signal[]::new);
        planner = new Planner(settings);
        cruise = settings.get(Leg.CRUISE);
        tolerance = settings.find(Leg.HEIGHT_TOLERANCE).orElse(Double.NaN);
        range = settings.get(Leg.FARTHEST);
        turnRadius = settings.get(Leg.TIGHTEST).floatValue();
    }

    /** From any thread: the mission that the next command to load one will start. */
    public void offer(Mission mission) {
        offered = new Route(mission);
    }

    /** Refuses a mission that this vehicle cannot fly, with every reason. */
    public void check(Mission mission) {
        MissionCheck.require(mission, settings);
    }

    /** Whether the vehicle leaves the ground. */
    public boolean flies() {
        return !Double.isNaN(tolerance);
    }

    /** The mission that was last offered. */
    public Mission mission() {
        return offered.mission;
    }

    /** On the loop's thread: the mission that it follows. */
    public Mission started() {
        return route.mission;
    }

    /** Whether it has ever been given one. */
    public boolean hasStarted() {
        return started;
    }

    /** The leg to fly. */
    public Sample leg() {
        return leg;
    }

    /** The index of the item being flown, or -1. */
    public int currentItem() {
        return currentItem;
    }

    /** The index of the item that was last completed, or -1. */
    public int reachedItem() {
        return reachedItem;
    }

    /** Whether the last item is done, or the vehicle has landed. */
    public boolean finished() {
        return finished;
    }

    /** How far it has got, in words. */
    public String progress() {
        String state = finished && task == Action.WARN
                ? "finished"
                : "not finished, at item " + (currentItem + 1) + " of "
                        + mission().items().size();
        return state
                + (task == Action.WARN ? "" : ", and told to " + Param.word(task))
                + (landed ? ", and landed" : "");
    }

    /** One tick, once the other sensors have been taken and checked. It adds the faults that it finds. */
    public void step(boolean newMission, Role role, Action newTask, long nowNanos, FaultReport report) {
        if (newMission) {
            route = offered;
            started = true;
            rewind();
        }
        boolean newFix = gps[0].stampNanos() != fixNanos;
        fixNanos = gps[0].stampNanos();
        for (int i = 0; newFix && i < fix.length; i++) {
            fix[i] = gps[i].get();
        }
        boolean wasBlind = blind;
        blind = !report.healthy(gpsSensor) && role != Role.DISARMED;
        crippled &= !role.idle();
        lastGoodFixNanos = blind ? lastGoodFixNanos : nowNanos;
        // A wing has flown on meanwhile, so it plans from where the fix finds it.
        boolean found = wasBlind && !blind && turnRadius > 0;
        boolean changed = fixNanos != Signal.NEVER
                && (interrupt(newFix, found, role, newTask, nowNanos) || (!blind && moveOn(nowNanos)));
        changed |= !role.idle() && noticeLanding(report, nowNanos);
        wasByHand = role == Role.BY_HAND;
        boolean overdue = leg.validNanos() < nowNanos - FRESH_NANOS;
        if (changed || newFix || (blind && overdue)) {
            describe(fix, leg.values(), nowNanos);
            watchFence(fix, leg.values());
        }
        if (changed || newFix || overdue) {
            leg.stamp(nowNanos);
        }
        if (changed
                || blind
                || role != Role.STEERING
                || leg.values()[Leg.GUIDING] == 0
                || leg.values()[Leg.SPEED] == 0) {
            progress.restart();
        } else if (newFix && progress.stuck(fix, planner.current(), speed(), nowNanos)) {
            stuckUntilNanos = nowNanos + FRESH_NANOS;
        }
        report.add(alarms | Fault.NO_PROGRESS.when(nowNanos < stuckUntilNanos));
    }

    /** Takes all of a tick's faults. After some, a landing cannot count on reaching any place. */
    public void heed(int faults) {
        crippled |=
                Fault.NO_EFFECT.among(faults) || (task == Action.LAND && !blind && (faults & SPOILING_A_LANDING) != 0);
    }

    /** Whether it is to come down where it is, with no fix or no means to steer. A landing that has begun goes on. */
    private boolean comingDownHere(long nowNanos) {
        return (blind || (crippled && task == Action.LAND))
                && flies()
                && (task == Action.LAND
                        || planner.current().landing
                        || (task == Action.RETURN && nowNanos - lastGoodFixNanos > BLIND_WAIT_NANOS));
    }

    private boolean noticeLanding(FaultReport report, long nowNanos) {
        if (landed || !flies() || fixNanos == Signal.NEVER) {
            return false;
        }
        boolean measured = blind && comingDownHere(nowNanos) && barometerSensor >= 0 && report.healthy(barometerSensor);
        boolean wingDown =
                landDetector.stoppedSinking(measured ? sensorPorts[barometerSensor][0].get() : Double.NaN, nowNanos)
                        || (!blind && (task == Action.RETURN || task == Action.LAND) && LandDetector.atRest(fix));
        landed = (turnRadius > 0 && wingDown)
                || landDetector.low(!blind && comingDownHere(nowNanos) ? fix[Gps.HEIGHT] : Double.NaN, nowNanos);
        if (landed) {
            finished = true;
            plan();
        }
        return landed;
    }

    private void rewind() {
        route.rewind();
        reachedItem = -1;
        finished = false;
        planned = false;
    }

    /** Plans anew for another mission or task, and with each fix until the brain has the vehicle. */
    private boolean interrupt(boolean newFix, boolean found, Role role, Action newTask, long nowNanos) {
        boolean idle = role.idle();
        if (planned && !(idle && newFix) && ((task == newTask && !found) || landed)) {
            return false;
        }
        boolean homeMoved = homeLatitude != Gps.originLatitude(fix) || homeLongitude != Gps.originLongitude(fix);
        homeLatitude = Gps.originLatitude(fix);
        homeLongitude = Gps.originLongitude(fix);
        if (role == Role.DISARMED && (finished || (homeMoved && Fault.BAD_MISSION.among(alarms)))) {
            rewind();
        }
        // Once down, it stays down until it has been disarmed, or driven by hand.
        landed &= !idle;
        // What a person has left on the ground does not take off to return.
        landed |= wasByHand
                && !idle
                && newTask.compareTo(Action.RETURN) >= 0
                && flies()
                && fix[Gps.HEIGHT] < LandDetector.LANDED_METRES
                && LandDetector.atRest(fix);
        task = newTask;
        freshUntilNanos = nowNanos + FRESH_NANOS;
        planner.startAt(fix);
        if (!planned || homeMoved) {
            alarms = Fault.BAD_MISSION.when(!suitsHome(fix));
        }
        planned = true;
        plan();
        return true;
    }

    /** The checks that needed to know where home is. In the air they must not stop the motors, so the vehicle holds instead. */
    private boolean suitsHome(float[] fix) {
        for (int i = 0; i < route.mission.items().size(); i++) {
            Item item = route.mission.items().get(i);
            boolean far = MissionCommands.located(item)
                    && Waypoint.length(planner.frame.north(item.latitude()), planner.frame.east(item.longitude()))
                            > range;
            boolean flown = flies() && MissionCommands.hasHeight(item) && item.command() != MissionCommands.LAND;
            if (far || (flown && MissionCommands.height(item, Gps.originAltitude(fix)) < 0)) {
                route.end();
                return false;
            }
        }
        return true;
    }

    private boolean moveOn(long nowNanos) {
        int before = position;
        for (int i = 0; i < positions.length; i++) {
            position = positions[i].get() > 0.5f ? i : position;
        }
        if (before < 0 || position != (before + 1) % positions.length || nowNanos < freshUntilNanos || landed) {
            return false;
        }
        if (planner.next()) {
            return true;
        }
        landed = planner.current().landing;
        if (task == Action.WARN && route.index() >= 0) {
            reachedItem = route.index();
            route.next();
            if (landed) {
                route.end();
            }
        }
        finished = landed || route.index() < 0;
        plan();
        return true;
    }

    private void plan() {
        currentItem = route.index();
        planner.clear();
        if (landed || task == Action.HOLD || (task == Action.WARN && currentItem < 0)) {
            planner.hold();
        } else if (task == Action.RETURN) {
            planner.goBack(route.mission);
        } else if (task == Action.LAND) {
            planner.land(route.fence);
        } else {
            planner.item(route.mission.items().get(currentItem), route.mission, speed());
        }
    }

    private double speed() {
        return task != Action.WARN || Double.isNaN(route.speed()) ? cruise : route.speed();
    }

    private void describe(float[] fix, float[] leg, long nowNanos) {
        Waypoint to = planner.current();
        boolean down = to.landing || landed || comingDownHere(nowNanos);
        double left = Waypoint.length(to.north - fix[Gps.NORTH], to.east - fix[Gps.EAST]);
        double glide = to.touchDown > 0 ? Planner.GLIDE_SLOPE * (left - to.touchDown) : LANDING_AIM_METRES;
        leg[Leg.NORTH] = (float) to.north;
        leg[Leg.EAST] = (float) to.east;
        double aim = comingDownHere(nowNanos) ? BLIND_AIM_METRES : Math.max(LANDING_AIM_METRES, glide);
        leg[Leg.HEIGHT] = (float) (down ? aim : to.height);
        leg[Leg.FINAL_HEIGHT] = (float) to.height;
        leg[Leg.TOLERANCE] = (float)
                (Double.isNaN(tolerance) ? BearingAxis.CLEAR_METRES : down ? LandDetector.LANDED_METRES : tolerance);
        // A wing that is to wait on the ground must not race round a circle there.
        boolean parked = turnRadius > 0 && to.circle != 0 && !down && to.height < PARKED_METRES;
        leg[Leg.SPEED] = (float) (landed || parked ? 0 : speed());
        leg[Leg.RADIUS] = (float) to.radius;
        leg[Leg.DWELL] = (float) to.dwell;
        leg[Leg.CIRCLE] = (float) Math.abs(to.circle);
        leg[Leg.SENSE] = (float) Math.signum(to.circle);
        leg[Leg.DIRECTION] = (float) (Double.isNaN(to.direction) ? 0 : to.direction);
        leg[Leg.ON_LINE] = Double.isNaN(to.direction) ? 0 : 1;
        leg[Leg.LANDING] = down ? 1 : 0;
        leg[Leg.LANDED] = landed ? 1 : 0;
        leg[Leg.GUIDING] = task != Action.WARN || !route.mission.items().isEmpty() ? 1 : 0;
        leg[Leg.FRESH] = nowNanos < freshUntilNanos ? 1 : 0;
        leg[Leg.TURN_RADIUS] = turnRadius;
        leg[Leg.ITEM] = currentItem + 1;
    }

    /** From outside, the fence must not bar the way back. */
    private void watchFence(float[] fix, float[] leg) {
        double latitude = planner.frame.latitude(fix[Gps.NORTH]);
        double longitude = planner.frame.longitude(fix[Gps.EAST]);
        boolean inside = route.fence.allows(latitude, longitude);
        alarms = (alarms & ~Fault.FENCE.bit()) | Fault.FENCE.when(!inside);
        for (int i = 0; i < BearingAxis.AXIS.cells(); i++) {
            leg[Leg.FENCE + i] = (float) Math.min(
                    BearingAxis.CLEAR_METRES,
                    inside
                            ? route.fence.ray(latitude, longitude, BearingAxis.AXIS.position(i))
                            : BearingAxis.CLEAR_METRES);
        }
    }
}
