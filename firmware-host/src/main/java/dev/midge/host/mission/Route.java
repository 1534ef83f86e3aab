package dev.midge.host.mission;

import java.util.Arrays;

/** A mission's items with a place among them. It follows jumps and changes of speed, and allocates nothing. */
final class Route {
    final Mission mission;
    final Fence fence;

    private final int[] jumped;
    private int at;
    private double speed;

    Route(Mission mission) {
        this.mission = mission;
        fence = new Fence(mission.fence());
        jumped = new int[mission.items().size()];
        rewind();
    }

    void rewind() {
        Arrays.fill(jumped, 0);
        speed = Double.NaN;
        at = -1;
        next();
    }

    /** The index of the item to fly, or -1 after the last. */
    int index() {
        return at < jumped.length ? at : -1;
    }

    /** What the mission last asked for, or NaN. */
    double speed() {
        return speed;
    }

    void end() {
        at = jumped.length;
    }

    /** Moves on to the next item that makes a leg. Jumps that lead to none end the mission. */
    void next() {
        at++;
        for (int budget = 2 * jumped.length;
                at < jumped.length && !MissionCommands.flown(mission.items().get(at));
                budget--) {
            Item item = mission.items().get(at);
            if (budget == 0) {
                end();
            } else if (item.command() == MissionCommands.JUMP && (item.param2() < 0 || jumped[at] < item.param2())) {
                jumped[at]++;
                at = (int) item.param1() - 1;
            } else {
                // A speed of -1 leaves it as it is, and -2 is the vehicle's own.
                if (item.command() == MissionCommands.SPEED && (item.param2() > 0 || item.param2() == -2)) {
                    speed = item.param2() > 0 ? item.param2() : Double.NaN;
                }
                at++;
            }
        }
    }
}
