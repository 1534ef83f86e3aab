package dev.midge.host.mission;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Settings;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.BearingAxis;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SensorType;
import java.util.List;
import java.util.Optional;

/**
 * Fills a vehicle's {@code mission} sensor with one leg at a time, and watches the fence. It steers nothing and judges no
 * arrival: the next leg comes when the brain's serial order moves on. Since the brain sees only samples, a log replays
 * without the mission. It must sense after the GPS has.
 */
public final class Navigator implements VehicleIo {
    /** A leg that interrupts another is fresh for this long, in which the brain forgets how far it had got. */
    private static final long FRESH_NANOS = 1_000_000_000;

    private static final double LANDED_METRES = 1.5;
    private static final double PARKED_METRES = 5;
    /** It aims below the ground, which a GPS does not know exactly. */
    private static final double LANDING_AIM_METRES = -2;

    private final Controller controller;
    private final Settings settings;
    private final int missionSensor;
    private final int gpsSensor;
    private final Signal armed;
    private final Signal[] positions;
    private final Planner planner;
    private final double cruise;
    private final double tolerance;
    private final double range;
    private final float turnRadius;

    private volatile Route loaded = new Route(Mission.NONE);
    private volatile int currentItem = -1;
    private volatile int reachedItem = -1;
    private volatile boolean finished;
    private Route route = loaded;
    private Action task = Action.WARN;
    private int position = -1;
    private long fixNanos = Signal.NEVER;
    private long freshUntilNanos;
    private int alarms;
    private boolean planned;
    private boolean landed;

    private Navigator(Controller controller, int missionSensor) {
        this.controller = controller;
        this.missionSensor = missionSensor;
        settings = controller.vehicle().sensors().get(missionSensor).settings();
        gpsSensor = controller.vehicle().indexOf(SensorType.GPS).orElseThrow();
        armed = controller.brain().signal("vehicle.armed");
        positions = settings.get(Leg.POSITIONS).stream()
                .map(controller.brain()::signal)
                .toArray(Signal[]::new);
        planner = new Planner(settings);
        cruise = settings.get(Leg.CRUISE);
        tolerance = settings.find(Leg.HEIGHT_TOLERANCE).orElse(Double.NaN);
        range = settings.get(Leg.FARTHEST);
        turnRadius = settings.get(Leg.TIGHTEST).floatValue();
    }

    /** For a vehicle that has a {@code mission} sensor. */
    public static Optional<Navigator> of(Controller controller) {
        return controller.vehicle().indexOf(SensorType.MISSION).map(sensor -> new Navigator(controller, sensor));
    }

    /** From any thread: starts another mission and gives its warnings; or refuses it with every reason, and keeps the old one. */
    public List<String> load(Mission mission) {
        check(mission);
        loaded = new Route(mission);
        return MissionCheck.warnings(mission);
    }

    /** Refuses a mission that this vehicle cannot fly, with every reason. */
    public void check(Mission mission) {
        List<String> problems = MissionCheck.problems(mission, settings);
        if (!problems.isEmpty()) {
            throw BadInputException.of(problems);
        }
    }

    /** Whether the vehicle leaves the ground. */
    public boolean flies() {
        return !Double.isNaN(tolerance);
    }

    /** The mission that was last loaded. */
    public Mission mission() {
        return loaded.mission;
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

    /** This, as a world that ends with the mission. */
    public VehicleIo untilFinished() {
        return and(new VehicleIo() {
            @Override
            public boolean sense(Inputs inputs) {
                return !finished;
            }

            @Override
            public void act(Outputs outputs) {}
        });
    }

    @Override
    public boolean sense(Inputs inputs) {
        Sample fix = inputs.sample(gpsSensor);
        Sample leg = inputs.sample(missionSensor);
        boolean newFix = fix.validNanos() != fixNanos;
        fixNanos = fix.validNanos();
        boolean changed = fixNanos != Signal.NEVER
                && (interrupt(fix.values(), newFix, inputs.timeNanos()) || moveOn(inputs.timeNanos()));
        if (changed || newFix) {
            describe(fix.values(), leg.values(), inputs.timeNanos());
            watchFence(fix.values(), leg.values());
        }
        if (changed || newFix || leg.validNanos() < inputs.timeNanos() - FRESH_NANOS) {
            leg.stamp(inputs.timeNanos());
        }
        inputs.alarm(alarms);
        return true;
    }

    @Override
    public void act(Outputs outputs) {}

    /** Plans anew for another mission or task, and with each fix until the vehicle is armed. */
    private boolean interrupt(float[] fix, boolean newFix, long nowNanos) {
        Route newest = loaded;
        boolean other = !newest.equals(route);
        boolean idle = armed.get() == 0;
        if (planned && !other && !(idle && newFix) && (task == controller.task() || landed)) {
            return false;
        }
        if (other || (idle && finished)) {
            route = newest;
            route.rewind();
            reachedItem = -1;
            finished = false;
            planned = false;
        }
        // Once down, it stays down until it has been disarmed.
        landed &= !idle;
        task = controller.task();
        freshUntilNanos = nowNanos + FRESH_NANOS;
        planner.startAt(fix);
        if (!planned) {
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
            planner.land();
        } else {
            planner.item(route.mission.items().get(currentItem), route.mission, speed());
        }
    }

    private double speed() {
        return task != Action.WARN || Double.isNaN(route.speed()) ? cruise : route.speed();
    }

    private void describe(float[] fix, float[] leg, long nowNanos) {
        Waypoint to = planner.current();
        boolean down = to.landing || landed;
        double left = Waypoint.length(to.north - fix[Gps.NORTH], to.east - fix[Gps.EAST]);
        double glide = to.touchDown > 0 ? Planner.GLIDE_SLOPE * (left - to.touchDown) : LANDING_AIM_METRES;
        leg[Leg.NORTH] = (float) to.north;
        leg[Leg.EAST] = (float) to.east;
        leg[Leg.HEIGHT] = (float) (down ? Math.max(LANDING_AIM_METRES, glide) : to.height);
        leg[Leg.FINAL_HEIGHT] = (float) to.height;
        leg[Leg.TOLERANCE] =
                (float) (Double.isNaN(tolerance) ? BearingAxis.CLEAR_METRES : down ? LANDED_METRES : tolerance);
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
