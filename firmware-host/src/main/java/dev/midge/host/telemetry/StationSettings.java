package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Signing;
import dev.midge.actuators.mavlink.transport.Connection;
import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import dev.midge.host.control.Vehicle;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The checked {@code ground-station} section of a vehicle. */
public final class StationSettings {
    /** What a station draws, with MAVLink's number for it. */
    enum Kind {
        GENERIC(0),
        AIRCRAFT(1),
        BLIMP(7),
        ROVER(10),
        BOAT(11);

        final int number;

        Kind(int number) {
            this.number = number;
        }
    }

    /** The {@code url} key. */
    public static final Param<String> URL = Param.text(
                    "url",
                    "Where it is: udp://host:port, tcp://host:port or serial:/dev/ttyUSB0?baud=57600. No host means loopback.")
            .orElse("'udp://:14550'");

    private static final Param<Boolean> LISTEN =
            Param.flag("listen", "Wait at that address instead of calling it.").orElse("false");
    static final Param<Integer> SYSTEM =
            Param.integer("system", 1, 254, "This vehicle's MAVLink system id.").orElse("1");
    private static final Param<Kind> KIND = Param.choice(
                    "vehicle", Kind.class, "What the station is told that this is; by default what `sim.vehicle` says.")
            .optional();
    static final Param<Reference> HEADING = Param.signal(
                    "heading",
                    "The brain's heading from north, to show where no `attitude` sensor gives one; by default the GPS course.")
            .optional();
    private static final Param<String> MISSION_FILE = Param.text(
                    "mission-file", "Where uploads are kept, from the working folder.")
            .orElse("uploaded.waypoints");
    private static final Param<String> KEY_FILE = Param.text(
                    "signing-key-file", "A file with the signing key, which thus stays out of logs.")
            .optional();
    private static final Param<Boolean> UNSIGNED = Param.flag(
                    "allow-unsigned", "Take commands from beyond loopback with no signing key.")
            .orElse("false");

    /** The keys of the section. */
    public static final Schema SCHEMA = new Schema(
            "ground-station",
            "A ground station to which midge is the vehicle.",
            URL,
            LISTEN,
            SYSTEM,
            KIND,
            HEADING,
            MISSION_FILE,
            KEY_FILE,
            UNSIGNED);

    final Settings settings;
    final Kind kind;
    private final Url url;

    private StationSettings(Vehicle vehicle, Tree.Keys section) {
        settings = SCHEMA.read(section, Vehicle.STATION.key());
        url = Url.parse(
                settings.get(URL), section.find(URL.key()).orElse(section).place());
        kind = settings.find(KIND).orElseGet(() -> simulatedKind(vehicle));
        if (vehicle.settings().find(Vehicle.AUTOPILOT).isPresent()) {
            throw settings.problem("is for a vehicle with no autopilot; connect the station to the autopilot instead");
        }
        if (settings.find(HEADING)
                .flatMap(vehicle.blueprint()::shapeOf)
                .filter(shape -> shape.rank() > 0)
                .isPresent()) {
            throw settings.problem(HEADING, "has a shape mismatch: it must be a single number");
        }
    }

    /** The vehicle's ground station, if it has one. */
    public static Optional<StationSettings> of(Vehicle vehicle) {
        return vehicle.settings().find(Vehicle.STATION).map(section -> new StationSettings(vehicle, section));
    }

    private static Kind simulatedKind(Vehicle vehicle) {
        String type = vehicle.settings()
                .find(Vehicle.SIM)
                .flatMap(sim -> sim.find("vehicle"))
                .map(body -> body instanceof Tree.Keys keys ? keys.find("type").orElse(body) : body)
                .map(name -> name instanceof Tree.Text text ? text.text() : "")
                .orElse("");
        return Stream.of(Kind.values())
                .filter(kind -> Param.word(kind).equals(type))
                .findFirst()
                .orElse(Kind.GENERIC);
    }

    Path missionFile() {
        return Path.of(settings.get(MISSION_FILE));
    }

    /** Whoever answers a call can arm the vehicle, so calling another computer needs the same care as listening to one. */
    Link connect() {
        Optional<Path> key = settings.find(KEY_FILE).map(Path::of);
        if (url.exposed() && key.isEmpty() && !settings.get(UNSIGNED)) {
            throw url.place()
                    .problem(
                            url
                                    + " is beyond loopback, so anyone on that network could arm the vehicle; set ground-station.signing-key-file, or ground-station.allow-unsigned: true");
        }
        Optional<Signing> signing = key.map(Signing::read);
        return new Link(new Connection(url, settings.get(LISTEN)), signing, false);
    }

    /** Where the station is sought, in words. */
    @Override
    public String toString() {
        return (settings.get(LISTEN) ? "listening for a ground station at " : "calling a ground station at ") + url;
    }
}
