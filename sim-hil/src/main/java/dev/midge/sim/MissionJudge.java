package dev.midge.sim;

import dev.midge.dft.config.Settings;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.mission.Fence;
import dev.midge.host.mission.Item;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCommands;
import dev.midge.host.mission.Point;
import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.LocalFrame;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Thing;
import dev.midge.sim.world.Truth;
import java.util.List;

/** Follows the true pose along a mission's plain waypoints, in the order of the file, and along its fence. It asks neither brain nor navigator. */
public final class MissionJudge implements TickListener {
    /** Beyond the vehicle's own radius and tolerance, for the error of its GPS. */
    private static final double SLACK_METRES = 2;

    private final Pose pose;
    private final LocalFrame frame;
    private final Point home;
    private final Fence fence;
    private final List<Item> waypoints;
    private final double radius;
    private final double tolerance;
    private int passed;
    private int breaches;
    private boolean outside;

    /** {@code sensor} is the vehicle's {@code mission} sensor. */
    public MissionJudge(Mission mission, Point home, Settings sensor, Pose pose) {
        this.pose = pose;
        this.home = home;
        frame = new LocalFrame(home.latitude(), home.longitude());
        fence = new Fence(mission.fence());
        waypoints = mission.items().stream()
                .filter(item -> item.command() == MissionCommands.WAYPOINT && MissionCommands.located(item))
                .toList();
        radius = sensor.get(Leg.ACCEPTANCE);
        tolerance = sensor.find(Leg.HEIGHT_TOLERANCE).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        if (passed < waypoints.size()) {
            Item next = waypoints.get(passed);
            double distance = Thing.length(
                    frame.north(next.latitude()) - pose.north(), frame.east(next.longitude()) - pose.east());
            boolean level =
                    !(Math.abs(MissionCommands.height(next, home.altitude()) + pose.down()) > tolerance + SLACK_METRES);
            passed += level && distance < (next.param2() > radius ? next.param2() : radius) + SLACK_METRES ? 1 : 0;
        }
        boolean now = !fence.allows(frame.latitude(pose.north()), frame.longitude(pose.east()));
        breaches += now && !outside ? 1 : 0;
        outside = now;
    }

    /** Adds its counts. */
    public void describe(Truth truth) {
        truth.add("waypoints-left", () -> waypoints.size() - passed);
        truth.add("breaches", () -> breaches);
    }

    /** The waypoints, as north and east in metres. */
    public List<double[]> places() {
        return waypoints.stream()
                .map(item -> new double[] {frame.north(item.latitude()), frame.east(item.longitude())})
                .toList();
    }

    @Override
    public String toString() {
        return "passed " + passed + " of " + waypoints.size() + " waypoints in order; fence breaches: " + breaches;
    }
}
