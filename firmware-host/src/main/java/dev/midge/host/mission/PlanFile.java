package dev.midge.host.mission;

import dev.midge.dft.config.Json;
import dev.midge.dft.config.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** QGroundControl's {@code .plan}. A complex item counts by the commands that are stored in it. */
final class PlanFile {
    private final List<Item> items = new ArrayList<>();
    private final List<Integer> labels = new ArrayList<>();

    private PlanFile() {}

    static Mission read(Json root) {
        // Before there were plans, a mission file held only what is now under 'mission'.
        Json mission = root.find("mission").orElse(root);
        if (mission.find("items").isEmpty()) {
            throw root.place().problem("this JSON is no plan: it has no 'mission' with 'items'");
        }
        PlanFile plan = new PlanFile();
        list(mission.get("items")).forEach(plan::add);
        List<Item> all = new ArrayList<>(MissionFile.resolveJumps(plan.items, plan.labels));
        root.find("geoFence").ifPresent(fence -> all.addAll(fence(fence)));
        root.find("rallyPoints").flatMap(rally -> rally.find("points")).stream()
                .flatMap(points -> list(points).stream())
                .forEach(point -> all.add(point(MissionCommands.RALLY, 0, point)));
        Optional<Point> home = mission.find("plannedHomePosition")
                .filter(stated -> !stated.children().isEmpty())
                .map(stated -> {
                    double[] values = numbers(stated.find("coordinate").orElse(stated), 3);
                    return MissionFile.home(
                            values[0], values[1], Double.isNaN(values[2]) ? 0 : values[2], stated.place());
                });
        return MissionFile.sort(home, all);
    }

    private void add(Json item) {
        if (item.find("command").isEmpty()) {
            List<Json> stored = item.find("TransectStyleComplexItem")
                    .map(transects -> transects.all("Items"))
                    .orElse(List.of());
            if (stored.isEmpty()) {
                String advice = "upload the plan from QGroundControl instead, or replace it by waypoints";
                String fault = item.find("complexItemType")
                        .map(type ->
                                "the complex item " + Spelling.quote(type.text()) + " stores no commands; " + advice)
                        .orElse("an item needs a 'command'");
                throw item.place().problem(fault);
            }
            stored.forEach(this::add);
            return;
        }
        // Older plans keep the position apart from the first four parameters.
        double[] values = item.find("coordinate")
                .map(position -> DoubleStream.concat(
                                Arrays.stream(numbers(item.get("params"), 4)), Arrays.stream(numbers(position, 3)))
                        .toArray())
                .orElseGet(() -> numbers(item.get("params"), 7));
        labels.add(item.find("doJumpId").map(PlanFile::whole).orElse(-1));
        int command = whole(item.get("command"));
        int frame = whole(item.get("frame"));
        items.add(MissionFile.item(command, frame, values, item.flag("autoContinue", true), item.place()));
    }

    private static List<Item> fence(Json fence) {
        List<Item> items = new ArrayList<>();
        for (Json zone : Stream.concat(fence.find("polygon").map(old -> fence).stream(), fence.all("polygons").stream())
                .toList()) {
            List<Json> corners = list(zone.get("polygon"));
            corners.forEach(corner -> items.add(point(
                    zone.flag("inclusion", true) ? MissionCommands.INSIDE_POLYGON : MissionCommands.OUTSIDE_POLYGON,
                    corners.size(),
                    corner)));
        }
        for (Json zone : fence.all("circles")) {
            Json circle = zone.get("circle");
            items.add(point(
                    zone.flag("inclusion", true) ? MissionCommands.INSIDE_CIRCLE : MissionCommands.OUTSIDE_CIRCLE,
                    number(circle.get("radius")),
                    circle.get("center")));
        }
        fence.find("breachReturn").ifPresent(back -> items.add(point(MissionCommands.FENCE_RETURN, 0, back)));
        return items;
    }

    private static Item point(int command, double first, Json position) {
        double[] values = numbers(position, position.children().size() == 2 ? 2 : 3);
        int frame = values.length == 2 ? 0 : MissionCommands.ABOVE_HOME;
        double altitude = values.length == 2 ? 0 : values[2];
        return new Item(command, frame, (float) first, 0, 0, 0, values[0], values[1], altitude, true, position.place());
    }

    private static List<Json> list(Json value) {
        if (!value.text().isEmpty()) {
            throw value.place().problem(Spelling.quote(value.key()) + " must be a list");
        }
        return value.children();
    }

    private static double[] numbers(Json list, int count) {
        if (list.children().size() != count) {
            throw list.place()
                    .problem((list.key().isEmpty() ? "a position" : Spelling.quote(list.key())) + " needs " + count
                            + " numbers, but has " + list.children().size());
        }
        return list.children().stream().mapToDouble(PlanFile::number).toArray();
    }

    /** Null is NaN, which MAVLink takes for "no change". */
    private static double number(Json value) {
        try {
            double number = value.text().isEmpty() && value.children().isEmpty()
                    ? Double.NaN
                    : Double.parseDouble(value.text());
            if (!(Math.abs(number) > Float.MAX_VALUE)) {
                return number;
            }
        } catch (NumberFormatException e) {
            // Refused below.
        }
        throw value.place().problem(Spelling.quote(value.text()) + " is no number");
    }

    private static int whole(Json value) {
        double number = number(value);
        if (!(number >= 0 && number <= 65_535 && number == Math.rint(number))) {
            throw value.place().problem(Spelling.quote(value.key()) + " must be a whole number from 0 to 65535");
        }
        return (int) number;
    }
}
