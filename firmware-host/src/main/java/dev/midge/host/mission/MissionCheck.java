package dev.midge.host.mission;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Settings;
import dev.midge.host.sensor.Leg;
import dev.midge.host.sensor.LocalFrame;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Why a mission cannot be flown, and what of it will not be done. */
public final class MissionCheck {
    private static final int MOST_LINES = 20;

    private final Mission mission;
    private final Optional<Settings> vehicle;
    private final Optional<Point> start;
    private final List<String> lines = new ArrayList<>();

    private MissionCheck(Mission mission, Optional<Settings> vehicle) {
        this.mission = mission;
        this.vehicle = vehicle;
        start = start(mission);
    }

    /** The reasons that hold for any vehicle that flies, each with its place. */
    public static List<String> problems(Mission mission) {
        return new MissionCheck(mission, Optional.empty()).run();
    }

    /** What does not stop the flight, but will not be done as written. */
    public static List<String> warnings(Mission mission) {
        MissionCheck check = new MissionCheck(mission, Optional.empty());
        List<Item> items = mission.items();
        boolean[] reached = reachable(items);
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (!reached[i] && (i == 0 || reached[i - 1])) {
                String reason = "it follows a landing, a return, or an endless loiter or jump";
                check.add("item", i, item, "is never reached: " + reason);
            } else if (MissionCommands.CAMERA.contains(item.command())) {
                String what = "is the camera command " + item.command();
                check.add("item", i, item, what + ", and does nothing: midge works no camera or gimbal");
            } else if (item.command() == MissionCommands.SPLINE) {
                check.add("item", i, item, "is a spline waypoint, and is flown as a plain one");
            }
        }
        return check.cut();
    }

    /** Where it starts: its home, or else its first waypoint at sea level. */
    public static Optional<Point> start(Mission mission) {
        return mission.home()
                .or(() -> mission.items().stream()
                        .filter(MissionCommands::located)
                        .findFirst()
                        .map(item -> new Point(item.latitude(), item.longitude(), 0)));
    }

    static boolean onEarth(Item item) {
        return Math.abs(item.latitude()) <= 90 && Math.abs(item.longitude()) <= 180;
    }

    private List<String> run() {
        Fence fence = fence();
        for (int i = 0; i < mission.items().size(); i++) {
            Item item = mission.items().get(i);
            add("item", i, item, ofCommand(item, i));
            if (MissionCommands.hasHeight(item)) {
                add("item", i, item, ofHeight(item));
            }
            if (MissionCommands.located(item)) {
                add("item", i, item, ofPlace(item, fence));
            }
        }
        for (int i = 0; i < mission.rally().size(); i++) {
            Item point = mission.rally().get(i);
            add("rally point", i, point, ofPlace(point, fence));
        }
        mission.home()
                .filter(home -> !fence.allows(home.latitude(), home.longitude()))
                .ifPresent(home -> lines.add(mission.fence().get(0).place() + ": home is outside the fence"));
        return cut();
    }

    /** One that is refused is noted, and counts as none. */
    private Fence fence() {
        try {
            return new Fence(mission.fence());
        } catch (BadInputException refusal) {
            lines.addAll(refusal.problems());
            return new Fence(List.of());
        }
    }

    private String ofCommand(Item item, int index) {
        int command = item.command();
        if (command == MissionCommands.JUMP) {
            int target = (int) item.param1();
            if (target < 1 || target > mission.items().size() || target != item.param1()) {
                return "jumps to item " + item.param1() + ", and there is none";
            }
            boolean idle = target <= index + 1
                    && mission.items().subList(target - 1, index).stream().noneMatch(MissionCommands::flown);
            return idle ? "jumps back over nothing that can be flown" : "";
        }
        if (command == MissionCommands.SPEED) {
            List<Double> speeds =
                    vehicle.map(sensor -> sensor.get(Leg.SPEEDS)).orElse(List.of(0.0, Double.POSITIVE_INFINITY));
            boolean outside = item.param2() > 0 && (item.param2() < speeds.get(0) || item.param2() > speeds.get(1));
            if (item.param1() > 1) {
                return "sets a rate of climb or descent, which midge cannot";
            }
            String range =
                    String.format(Locale.ROOT, "this vehicle's speeds are %.1f to %.1f", speeds.get(0), speeds.get(1));
            return outside ? String.format(Locale.ROOT, "asks for %.1f m/s, and %s", item.param2(), range) : "";
        }
        if (command == MissionCommands.DELAY && !(item.param1() >= 0)) {
            return "waits for a time of day, and midge has no clock; give seconds";
        }
        boolean last = index + 1 == mission.items().size();
        if (!item.autoContinue() && MissionCommands.flown(item) && !last) {
            return "is not to continue by itself, which midge cannot fly; use a loiter, or pause the mission";
        }
        boolean known = MissionCommands.flown(item)
                || command == MissionCommands.LANDING_MARK
                || MissionCommands.CAMERA.contains(command);
        return known ? "" : "is command " + command + ", which midge cannot fly";
    }

    private String ofHeight(Item item) {
        if (!MissionCommands.aboveHome(item) && !MissionCommands.aboveSea(item)) {
            return "is in frame " + item.frame()
                    + (item.frame() == 10 || item.frame() == 11 ? ", above terrain, and midge has no terrain data" : "")
                    + "; give heights above home or above sea level";
        }
        boolean keepsHeight =
                vehicle.isEmpty() || vehicle.get().find(Leg.HEIGHT_TOLERANCE).isPresent();
        if (item.command() == MissionCommands.LAND || !keepsHeight) {
            return "";
        }
        double height =
                MissionCommands.height(item, mission.home().map(Point::altitude).orElse(Double.NaN));
        return height < 0
                ? String.format(Locale.ROOT, "is underground, %.1f m below home", -height)
                : height > 20_000 ? "is higher than the limit of 20 km" : "";
    }

    private String ofPlace(Item item, Fence fence) {
        if (!onEarth(item)) {
            return "is nowhere on Earth; are latitude and longitude swapped?";
        }
        Point home = start.orElse(new Point(item.latitude(), item.longitude(), 0));
        LocalFrame frame = new LocalFrame(home.latitude(), home.longitude());
        double distance = Waypoint.length(frame.north(item.latitude()), frame.east(item.longitude()));
        double range = vehicle.map(sensor -> sensor.get(Leg.FARTHEST)).orElse(1e6);
        if (distance > range) {
            String whose = vehicle.isPresent() ? "the mission sensor's" : "the greatest";
            return String.format(
                    Locale.ROOT, "is %.1f km from home, and %s range is %.1f km", distance / 1000, whose, range / 1000);
        }
        return fence.allows(item.latitude(), item.longitude())
                ? ""
                : "is outside the fence: a vehicle must be inside every keep-in zone, and in no keep-out zone";
    }

    private static boolean[] reachable(List<Item> items) {
        boolean[] reached = new boolean[items.size()];
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        while (!open.isEmpty()) {
            int at = open.pop();
            if (at >= 0 && at < reached.length && !reached[at]) {
                reached[at] = true;
                int command = items.get(at).command();
                if (command == MissionCommands.JUMP) {
                    open.push((int) items.get(at).param1() - 1);
                }
                boolean endless = command == MissionCommands.LOITER
                        || (command == MissionCommands.JUMP && items.get(at).param2() < 0);
                if (!endless && command != MissionCommands.LAND && command != MissionCommands.RETURN) {
                    open.push(at + 1);
                }
            }
        }
        return reached;
    }

    private void add(String kind, int index, Item item, String fault) {
        if (!fault.isEmpty()) {
            lines.add(item.place() + ": " + kind + " " + (index + 1) + " " + fault);
        }
    }

    private List<String> cut() {
        Stream<String> rest =
                lines.size() > MOST_LINES ? Stream.of("and " + (lines.size() - MOST_LINES) + " more") : Stream.empty();
        return Stream.concat(lines.stream().limit(MOST_LINES), rest).toList();
    }

    /** Refuses a mission that the vehicle with this {@code mission} sensor cannot fly, with every reason. */
    public static void require(Mission mission, Settings sensor) {
        List<String> problems = new MissionCheck(mission, Optional.of(sensor)).run();
        if (!problems.isEmpty()) {
            throw BadInputException.of(problems);
        }
    }
}
