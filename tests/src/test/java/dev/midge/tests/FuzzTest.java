package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.camera.source.FrameSize;
import dev.midge.camera.source.FrameSource;
import dev.midge.camera.source.GreyPicture;
import dev.midge.camera.source.Videos;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.TextFile;
import dev.midge.dft.config.Tree;
import dev.midge.dft.kernel.Kernels;
import dev.midge.host.control.Vehicle;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.experiment.Experiment;
import dev.midge.sim.experiment.Results;
import dev.midge.sim.experiment.Shards;
import dev.midge.sim.experiment.TrialFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files of every kind that no other test damages: each is read, or refused in words. */
class FuzzTest {
    private static final Path FIXTURES = Project.ROOT.resolve("tests/fixtures");

    @TempDir
    Path folder;

    private void fuzz(byte[] good, int rounds, Consumer<Path> parser) throws IOException {
        Fuzz.run(good, rounds, folder.resolve("damaged"), parser);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blimp-moth",
                "blimp-pca9685",
                "copter-mission",
                "uav-follower",
                "bumper",
                "martian-improved",
                "pointing",
                "phonotaxis",
                "roamer",
                "hofman/blimp",
                "kaygusuz/avoid"
            })
    @Tag("campaign")
    void aVehicleThatIsAcceptedAlsoFlies(String name) throws IOException {
        Optional<GreyPicture> ground = Optional.of(new GreyPicture(2, 2, new byte[] {0, 50, 100, 120}));
        fuzz(bytes(ConfigFile.print(ConfigFile.load(Flights.config(name), List.of()))), 200, file -> {
            Vehicle vehicle = Vehicle.read(ConfigFile.load(file, List.of()));
            VehicleRuntime runtime = new Simulation(new Scenario(vehicle), ground).assemble(new VirtualClock());
            if (vehicle.settings().find(Vehicle.HARDWARE).isPresent()) {
                new Hardware(vehicle);
            }
            runtime.run(3 * vehicle.stepNanos());
        });
    }

    private static Experiment experiment(Path file) {
        return new Experiment(
                "x",
                ConfigFile.load(file, List.of()),
                new Tree.Keys(Map.of(), Place.of(file)),
                List.of(),
                new TrialFactory(path -> ConfigFile.load(path, List.of()), tree -> tree, Vehicle.ELEMENTS));
    }

    @Test
    void anExperimentWithItsFormulas() throws IOException {
        Files.copy(FIXTURES.resolve("decay.yaml"), folder.resolve("decay.yaml"));
        fuzz(Files.readAllBytes(FIXTURES.resolve("experiment-format-1.yaml")), 400, file -> {
            Experiment experiment = experiment(file);
            try {
                new Results("x", experiment.run(experiment.trials().subList(0, 1), 1, Kernels.plain(), done -> {}))
                        .table();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    @Test
    void aShard() throws Exception {
        Experiment experiment = experiment(FIXTURES.resolve("experiment-format-1.yaml"));
        String good = Shards.print(experiment, experiment.run(experiment.trials(), 1, Kernels.plain(), done -> {}));
        fuzz(bytes(good), 400, file -> new Results("x", Shards.merge(experiment, List.of(file))).table());
    }

    @Test
    void aStoredMission() throws IOException {
        fuzz(Files.readAllBytes(FIXTURES.resolve("stored-format-1.mission")), 400, MissionFile::readPrinted);
    }

    @Test
    void aVideo() throws IOException {
        String frame = "FRAME\n" + "ab cd ef".repeat(3);
        fuzz(bytes("YUV4MPEG2 W4 H4 F25:1 Ip A1:1 C420jpeg XCOLORRANGE=FULL\n" + frame + frame), 150, file -> {
            try (FrameSource video = Videos.open(file, new FrameSize(2, 2))) {
                for (int frames = 0; video.next(new byte[4]); frames++) {
                    assertThat(frames).isLessThan(100);
                }
            }
        });
    }

    @Test
    void anAddress() throws IOException {
        for (String good : List.of("udp://127.0.0.1:14550", "tcp://[::1]:5760", "serial:/dev/ttyAMA0?baud=921600")) {
            fuzz(
                    bytes(good),
                    300,
                    file -> Url.parse(TextFile.read(file, 1 << 20), Place.of(file))
                            .nanosFor(100));
        }
    }

    /** Well-formed messages to the right address, with any values in them. */
    @Test
    void whatAGroundStationSends() throws IOException {
        List<String> names = List.of(
                "COMMAND_LONG",
                "COMMAND_INT",
                "SET_MODE",
                "HEARTBEAT",
                "PARAM_SET",
                "PARAM_REQUEST_READ",
                "MISSION_COUNT",
                "MISSION_ITEM",
                "MISSION_ITEM_INT",
                "MISSION_REQUEST",
                "MISSION_REQUEST_INT",
                "MISSION_REQUEST_LIST",
                "MISSION_SET_CURRENT",
                "MISSION_CLEAR_ALL",
                "MISSION_ACK");
        double[] values = {
            0,
            0,
            0,
            0,
            1,
            1,
            2,
            3,
            -1,
            16,
            20,
            21,
            176,
            177,
            193,
            224,
            255,
            300,
            400,
            511,
            512,
            5001,
            65_535,
            1e30,
            Double.NaN
        };
        Random random = new Random(1);
        try (StationRig rig = new StationRig(StationServiceTest.ROVER, folder)) {
            for (int round = 0; round < 4000; round++) {
                MessageType type = Dialect.type(names.get(random.nextInt(names.size())));
                Message message = rig.link.draft(type, 255, 190);
                type.fields()
                        .forEach(field -> message.set(
                                field.name(),
                                field.name().startsWith("target_") ? 1 : values[random.nextInt(values.length)]));
                rig.send(message);
                if (round % 40 == 39) {
                    assertThat(rig.set(rig.firstParameter(), Double.NaN))
                            .as("it still answers")
                            .isFinite();
                }
            }
            assertThat(rig.loopThread.isAlive()).isTrue();
        }
    }
}
