package dev.midge.host.telemetry;

import dev.midge.dft.config.AtomicFile;
import dev.midge.dft.config.BadInputException;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.mission.Item;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCheck;
import dev.midge.host.mission.MissionCommands;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.mission.Navigator;
import dev.midge.host.mission.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tinylog.Logger;

/** The navigator's mission as MAVLink's three lists, and the file that keeps it across a restart. */
final class MissionStore {
    /** The lists, in MAVLink's order. */
    static final List<String> LISTS = List.of("mission", "fence", "rally points");

    /** Stands for all three. */
    static final int ALL = 255;

    private final Navigator navigator;
    private final Path file;
    private final VehicleCommands commands;

    /** Loads what was kept, unless the navigator has been given a mission. Any other file there is refused, and so never replaced. */
    MissionStore(Navigator navigator, Path file, VehicleCommands commands) {
        this.commands = commands;
        this.navigator = navigator;
        this.file = file;
        try {
            Optional<Mission> kept = Files.exists(file) ? Optional.of(MissionFile.readPrinted(file)) : Optional.empty();
            if (kept.isPresent() && navigator.mission().equals(Mission.NONE)) {
                navigator.check(kept.get());
                load(kept.get()).forEach(Logger::warn);
                Logger.info(file + ": loaded the last upload, of "
                        + kept.get().items().size() + " items");
            }
        } catch (BadInputException refusal) {
            throw BadInputException.of(Stream.concat(
                            refusal.problems().stream(),
                            Stream.of(
                                    file + ": uploads are kept here; move it away, or set ground-station.mission-file"))
                    .toList());
        }
    }

    List<Item> list(int type) {
        Mission mission = navigator.mission();
        return type == 0 ? mission.items() : type == 1 ? mission.fence() : mission.rally();
    }

    /** The mission with one list, or all, replaced; or a refusal with every reason. */
    Mission checked(int type, List<Item> items, Optional<Point> home) {
        for (int i = 0; i < items.size(); i++) {
            if (MissionCommands.list(items.get(i).command()) != type) {
                throw items.get(i)
                        .place()
                        .problem("item " + (i + 1) + " is command "
                                + items.get(i).command() + ", which has no place in the " + LISTS.get(type));
            }
        }
        List<List<Item>> lists = IntStream.range(0, LISTS.size())
                .mapToObj(each -> each == type || type == ALL ? items : list(each))
                .toList();
        Mission mission = new Mission(home, lists.get(0), lists.get(1), lists.get(2));
        navigator.check(mission);
        return mission;
    }

    /** Writes a checked mission to the disk, or refuses it and leaves the old file. */
    void keep(Mission mission) {
        String text = MissionFile.print(mission);
        // What could not be read back would keep the next start from succeeding.
        MissionFile.readPrinted(text, "upload");
        AtomicFile.write(file, text);
    }

    /** Hands a checked mission to the navigator, and returns its warnings. */
    List<String> load(Mission mission) {
        navigator.offer(mission);
        commands.send(Order.LOAD_MISSION);
        return MissionCheck.warnings(mission);
    }
}
