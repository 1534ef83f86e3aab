package dev.midge.host.mission;

import dev.midge.dft.config.Json;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads QGroundControl's {@code .plan} and {@code QGC WPL} files, told apart by content, and prints missions to keep. */
public final class MissionFile {
    private static final int MAX_BYTES = 16 << 20;

    private MissionFile() {}

    /** Refuses a file that cannot be read whole. Whether it can be flown is for {@link MissionCheck} to say. */
    public static Mission read(Path file) {
        String text = TextFile.read(file, MAX_BYTES);
        return text.stripLeading().startsWith("{")
                ? PlanFile.read(Json.parse(text, file.toString()))
                : WaypointFile.read(text, file.toString());
    }

    /** A text that {@link #read} gives back whole. */
    public static String print(Mission mission) {
        return WaypointFile.print(mission);
    }

    /** Reads only what {@link #print} wrote, so that a file of the user's is never taken for ours to replace. */
    public static Mission readPrinted(Path file) {
        return readPrinted(TextFile.read(file, MAX_BYTES), file.toString());
    }

    /** The same from a text. */
    public static Mission readPrinted(String text, String source) {
        if (!text.startsWith("midge WPL ")) {
            throw Place.of(source).problem("it is no mission that midge has stored");
        }
        return WaypointFile.read(text, source);
    }

    /** Sorts items into their lists by their commands. */
    static Mission sort(Optional<Point> home, List<Item> all) {
        Map<Integer, List<Item>> lists =
                all.stream().collect(Collectors.groupingBy(item -> MissionCommands.list(item.command())));
        for (List<Item> list : lists.values()) {
            if (list.size() > Mission.MOST_ITEMS) {
                throw list.get(Mission.MOST_ITEMS)
                        .place()
                        .problem("more than the limit of " + Mission.MOST_ITEMS + " items");
            }
        }
        return new Mission(
                home.filter(point -> point.latitude() != 0 || point.longitude() != 0),
                lists.getOrDefault(0, List.of()),
                lists.getOrDefault(1, List.of()),
                lists.getOrDefault(2, List.of()));
    }

    /** Makes jumps count the items from 1. {@code labels} are what the file calls each item. */
    static List<Item> resolveJumps(List<Item> items, List<Integer> labels) {
        Map<Integer, Integer> positions = new HashMap<>();
        for (int i = 0, position = 0; i < items.size(); i++) {
            if (MissionCommands.list(items.get(i).command()) == 0) {
                positions.merge(labels.get(i), ++position, (first, second) -> -1);
            }
        }
        List<Item> resolved = new ArrayList<>(items);
        resolved.replaceAll(item -> item.command() == MissionCommands.JUMP ? resolveJump(item, positions) : item);
        return resolved;
    }

    private static Item resolveJump(Item item, Map<Integer, Integer> positions) {
        int target = item.param1() == (int) item.param1() ? positions.getOrDefault((int) item.param1(), 0) : 0;
        if (target <= 0) {
            String which = target == 0 ? "no item has" : "several items have";
            throw item.place().problem("this jumps to number " + item.param1() + ", and " + which + " that number");
        }
        return item.withParam1(target);
    }

    /** An item from its seven values: four parameters, latitude, longitude and altitude. */
    public static Item item(int command, int frame, double[] values, boolean autoContinue, Place place) {
        return new Item(
                command,
                frame,
                (float) values[0],
                (float) values[1],
                (float) values[2],
                (float) values[3],
                values[4],
                values[5],
                values[6],
                autoContinue,
                place);
    }

    static Point home(double latitude, double longitude, double altitude, Place place) {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && Math.abs(altitude) < 20_000)) {
            throw place.problem("the home position is nowhere on Earth; are latitude and longitude swapped?");
        }
        return new Point(latitude, longitude, altitude);
    }
}
