package dev.midge.host.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.host.Toy;
import dev.midge.host.command.Command;
import dev.midge.host.command.CommandResult;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Inputs;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.GpsOrigin;
import dev.midge.host.sensor.LocalFrame;
import dev.midge.host.sensor.VirtualClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each run has a receiver whose metres count from its own first fix. */
class HomeTest {
    private static final Path FORMAT_1 = Path.of("../tests/fixtures/stored-format-1.home");
    private static final LocalFrame FIELD = new LocalFrame(-34.002, 151.008);

    @TempDir
    Path folder;

    private double north;
    private double aboveSea = 35;
    private float speed;
    private boolean hasFix = true;

    private Path file() {
        return folder.resolve("midge.home");
    }

    private final class Run {
        private final GpsOrigin receiver = new GpsOrigin();
        private final VirtualClock clock = new VirtualClock();
        private final VehicleRuntime runtime = new VehicleRuntime(
                Toy.vehicle("sensors.gps={type: gps, frozen-after: 60s}"), this::sense, outputs -> {}, clock);
        private final HomeFile home =
                new HomeFile(file(), runtime.keepHome(false).orElseThrow());

        private boolean sense(Inputs inputs) {
            inputs.sample(0).values()[0] = inputs.tick() % 2;
            inputs.sample(0).stamp(inputs.timeNanos());
            if (hasFix) {
                float[] fix = inputs.sample(1).values();
                receiver.write(FIELD.latitude(north), FIELD.longitude(0), aboveSea, Double.NaN, fix);
                fix[Gps.VELOCITY_NORTH] = speed;
                inputs.sample(1).stamp(inputs.timeNanos());
            }
            return true;
        }

        Run at(double metresNorth) {
            north = metresNorth;
            clock.sleepUntil(clock.nanos() + Toy.STEP);
            runtime.run(3 * Toy.STEP);
            home.update(clock.nanos());
            return this;
        }

        Run order(Order order) {
            Command command = new VehicleCommands(runtime.commands(), Command.Source.ORDER).send(order);
            at(north);
            assertThat(command.answer()).isEqualTo(CommandResult.DONE);
            return this;
        }

        Run reads(String port, float metres) {
            assertThat(runtime.controller().brain().signal("gps." + port).get()).isCloseTo(metres, within(0.05f));
            return this;
        }
    }

    @Test
    void homeIsWhereItWasArmedAndNotWhereItWasSwitchedOn() {
        Run run = new Run().at(0);
        aboveSea = 50;
        run.at(200).order(Order.ARM).reads("north", 0).reads("height", 0);
        aboveSea = 60;
        run.at(230).reads("north", 30).reads("height", 10);
        run.order(Order.STOP).at(240).reads("north", 40);
        run.order(Order.DISARM).order(Order.ARM).at(245).reads("north", 5);
    }

    @Test
    void aVehicleThatIsArmedInFlightKeepsItsHome() {
        Run run = new Run().at(0);
        speed = 15;
        run.at(300).order(Order.ARM).reads("north", 300);
    }

    @Test
    void homeSurvivesARestartUntilItIsDisarmed() {
        new Run().at(0).at(100).order(Order.ARM).at(400);
        new Run()
                .at(400)
                .reads("north", 300)
                .order(Order.ARM)
                .reads("north", 300)
                .order(Order.DISARM);
        assertThat(file()).doesNotExist();
        new Run().at(400).reads("north", 0);
    }

    @Test
    void aDisarmForgetsAStoredHomeAlsoBeforeTheFirstFix() {
        new Run().at(0).order(Order.ARM);
        hasFix = false;
        new Run().order(Order.DISARM);
        assertThat(file()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"0, 500, 500", "14, 500, 500", "16, 500, 0", "0, 11000, 0"})
    void aFileOfFormat1CountsForTheSameOutingAndField(int minutesOld, double metres, float expected)
            throws IOException {
        Files.copy(FORMAT_1, file());
        Files.setLastModifiedTime(file(), FileTime.fromMillis(System.currentTimeMillis() - minutesOld * 60_000L));
        new Run().at(metres).reads("north", expected).reads("east", 0).reads("height", 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "format: 1\nhome: [-34.0", "format: 99\nhome: [-34, 151, 0]", "format: 1\nhome: [1, x, 3]"})
    void aDamagedFileKeepsNobodyOnTheGround(String text) throws IOException {
        Files.writeString(file(), text);
        new Run().at(500).order(Order.ARM).reads("north", 0);
        new Run().at(600).reads("north", 100);
    }
}
