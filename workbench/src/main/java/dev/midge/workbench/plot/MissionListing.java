package dev.midge.workbench.plot;

import dev.midge.host.mission.Item;
import dev.midge.host.mission.Mission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mission's items, for people and for programs. */
public final class MissionListing {
    private static final Map<Integer, String> NAMES = Map.ofEntries(
            Map.entry(16, "waypoint"),
            Map.entry(17, "loiter"),
            Map.entry(18, "loiter turns"),
            Map.entry(19, "loiter time"),
            Map.entry(20, "return"),
            Map.entry(21, "land"),
            Map.entry(22, "take-off"),
            Map.entry(31, "loiter to height"),
            Map.entry(82, "spline waypoint"),
            Map.entry(93, "delay"),
            Map.entry(177, "jump"),
            Map.entry(178, "speed"),
            Map.entry(189, "landing starts"),
            Map.entry(5000, "fence return"),
            Map.entry(5001, "keep-in corner"),
            Map.entry(5002, "keep-out corner"),
            Map.entry(5003, "keep-in circle"),
            Map.entry(5004, "keep-out circle"),
            Map.entry(5100, "rally point"));

    private MissionListing() {}

    /** A line for home, a heading, and a line for each item, fence item and rally point. */
    public static List<String> lines(Mission mission) {
        List<String> lines = new ArrayList<>();
        lines.add(mission.home()
                .map(home -> String.format(
                        Locale.ROOT,
                        "home %.7f %.7f, %.1f m above the sea",
                        home.latitude(),
                        home.longitude(),
                        home.altitude()))
                .orElse("no home position"));
        lines.add(" item  command               latitude    longitude     height  frame     parameters 1 to 4");
        for (List<Item> list : List.of(mission.items(), mission.fence(), mission.rally())) {
            for (int i = 0; i < list.size(); i++) {
                Item item = list.get(i);
                lines.add(String.format(
                        Locale.ROOT,
                        "%5d  %-17s %12.7f %12.7f %8.1f m  frame %-2d  %s %s %s %s",
                        i + 1,
                        NAMES.getOrDefault(item.command(), "command " + item.command()),
                        item.latitude(),
                        item.longitude(),
                        item.altitude(),
                        item.frame(),
                        item.param1(),
                        item.param2(),
                        item.param3(),
                        item.param4()));
            }
        }
        return lines;
    }

    /** For JSON, in which NaN is null. */
    public static Map<String, Object> fields(Mission mission) {
        Map<String, Object> fields = new LinkedHashMap<>();
        mission.home()
                .ifPresent(home -> fields.put(
                        "home", position(new LinkedHashMap<>(), home.latitude(), home.longitude(), home.altitude())));
        fields.put("items", mission.items().stream().map(MissionListing::fields).toList());
        fields.put("fence", mission.fence().stream().map(MissionListing::fields).toList());
        fields.put("rally", mission.rally().stream().map(MissionListing::fields).toList());
        return fields;
    }

    private static Map<String, @Nullable Object> fields(Item item) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("command", item.command());
        fields.put("frame", item.frame());
        fields.put(
                "params",
                Stream.of(item.param1(), item.param2(), item.param3(), item.param4())
                        .map(value -> value.isNaN() ? null : value)
                        .toList());
        return position(fields, item.latitude(), item.longitude(), item.altitude());
    }

    private static Map<String, @Nullable Object> position(
            Map<String, @Nullable Object> fields, double latitude, double longitude, double altitude) {
        fields.put("lat", Double.isNaN(latitude) ? null : latitude);
        fields.put("lon", Double.isNaN(longitude) ? null : longitude);
        fields.put("alt", Double.isNaN(altitude) ? null : altitude);
        return fields;
    }
}
