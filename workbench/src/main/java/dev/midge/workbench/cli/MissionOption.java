package dev.midge.workbench.cli;

import dev.midge.dft.config.Place;
import dev.midge.host.control.Vehicle;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCheck;
import dev.midge.host.mission.MissionCommands;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.sensor.SensorType;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that gives a vehicle its mission. */
final class MissionOption {
    @Option(
            names = "--mission",
            paramLabel = "FILE",
            description = "A .plan or QGC WPL file, for a vehicle with a mission sensor.")
    private @Nullable Path file;

    /** The mission in the file, if one is given. One that the vehicle cannot fly is refused. */
    Optional<Mission> read(Vehicle vehicle) {
        if (file == null) {
            return Optional.empty();
        }
        if (vehicle.indexOf(SensorType.MISSION).isEmpty()) {
            throw Place.of("--mission")
                    .problem(
                            "this vehicle has no sensor of type mission; start from aircraft, uav, copter-mission, blimp-mission or rover-mission");
        }
        Mission mission = MissionFile.read(file);
        if (mission.items().stream().noneMatch(MissionCommands::flown)) {
            throw Place.of(file)
                    .problem("it has nothing to fly"
                            + (mission.fence().isEmpty() ? "" : ": it is a fence, not a mission"));
        }
        MissionCheck.require(
                mission,
                vehicle.sensors()
                        .get(vehicle.indexOf(SensorType.MISSION).orElseThrow())
                        .settings());
        return Optional.of(mission);
    }
}
