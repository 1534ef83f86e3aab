package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.safety.Action;
import dev.midge.sim.MissionJudge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MissionFlightTest {
    @TempDir
    Path folder;

    /** Rows of command, first and second parameter, metres north, and height. */
    private Mission mission(String... rows) throws IOException {
        StringBuilder text = new StringBuilder("QGC WPL 110\n0 1 0 16 0 0 0 0 47 8 400 1\n");
        for (int i = 0; i < rows.length; i++) {
            String[] row = rows[i].split(" ");
            text.append("%d 0 3 %s %s %s 0 0 %s 8 %s 1\n"
                    .formatted(i + 1, row[0], row[1], row[2], 47 + Double.parseDouble(row[3]) / 111_171, row[4]));
        }
        return MissionFile.read(Files.writeString(folder.resolve("m.txt"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mission-rover",
                "mission-copter",
                "mission-blimp",
                "mission-uav",
                "mission-aircraft",
                "wing-landing",
                "formation"
            })
    void itFinishesAndFailsWithItsFieldCut(String name) throws Exception {
        Flights.holds(name, "trials: 2");
    }

    @Test
    @Tag("campaign")
    void thePilotsHoldTheirHeights() throws Exception {
        Flights.holds("aircraft-hold", "trials: 1; sweep: {height: [500ft, 19750ft]}");
        Flights.holds("aircraft-human", "trials: 4; sweep: {height: [13000ft]}");
        Flights.holds("kaygusuz", "trials: 1; sweep: {height: [19750ft]}");
    }

    @Test
    void theRoverRoamsOnItsCameraAndCrashesWithout() throws Exception {
        Flights.holds("roaming", "trials: 2; duration: 2min");
    }

    @Test
    void jumpsDelaysAndChangesOfSpeedAreFlownInOrder() throws Exception {
        Flights.Flight flight = new Flights.Flight(
                "rover-mission",
                mission("16 0 0 8 0", "178 1 0.5 0 0", "16 0 0 16 0", "177 1 2 0 0", "93 20 0 0 0", "20 0 0 0 0"));
        List<Integer> order = new ArrayList<>(List.of(-1));
        long[] ticksAt = new long[6];
        flight.armed((inputs, outputs, late, busy) -> {
                    int item = flight.navigator.currentItem();
                    ticksAt[Math.max(0, item)] += item < 0 ? 0 : 1;
                    if (item != order.get(order.size() - 1)) {
                        order.add(item);
                    }
                })
                .run(200);
        assertThat(order).containsExactly(-1, 0, 2, 0, 2, 0, 2, 4, 5, -1);
        assertThat(ticksAt[4] / 50.0).as("the delay").isBetween(20.0, 23.0);
        assertThat(ticksAt[2] / 50.0).as("three slow legs").isGreaterThan(30);
        assertThat(flight.fromHome()).isLessThan(3);
    }

    @ParameterizedTest
    @CsvSource({"hold, false, false", "return, true, true", "land, false, true"})
    void aLowBatteryLeadsToItsAction(String action, boolean home, boolean down) throws Exception {
        Flights.Flight flight = new Flights.Flight(
                        "blimp-mission",
                        mission("16 0 0 500 6"),
                        "sensors.battery={type: battery, low: 7V, empty: 5V}",
                        "failsafes.low-battery=" + action,
                        "sim.faults={kind: wrong, of: battery, amount: -2, from: 40s}")
                .armed();
        for (int second = 0; second < 200 && !flight.navigator.finished(); second++) {
            flight.run(1);
        }
        assertThat(flight.fromHome()).isBetween(home ? 0.0 : 25.0, home ? 8.0 : 55.0);
        assertThat(flight.height() < 2).isEqualTo(down);
        assertThat(flight.navigator.finished()).isEqualTo(down);
    }

    @Test
    void aVehicleThatIsBlownOverItsFenceReturns() throws Exception {
        Flights.Flight flight = new Flights.Flight("blimp-mission", mission("17 0 0 5 5", "5003 20 0 0 0")).armed();
        DoubleConsumer wind = flight.simulation.describe().levers().get("sim.wind.1");
        flight.run(20);
        assertThat(flight.controller.task()).isEqualTo(Action.WARN);
        wind.accept(4);
        flight.run(20);
        wind.accept(0);
        assertThat(flight.fromHome()).isGreaterThan(20);
        flight.run(200);
        assertThat(flight.controller.task()).isEqualTo(Action.RETURN);
        assertThat(flight.fromHome()).isLessThan(8);
    }

    @Test
    void aWingWaitsOnTheGroundTakesOffAndLandsGently() throws Exception {
        Flights.Flight flight = new Flights.Flight(
                        "uav", mission("93 10 0 0 0", "22 0 0 0 40", "16 0 0 900 60", "20 0 0 0 0"), "sim.altitude=0m")
                .armed();
        flight.run(9);
        assertThat(flight.fromHome()).isLessThan(2);
        flight.run(40);
        assertThat(flight.height()).isGreaterThan(40);
        flight.run(200);
        assertThat(flight.navigator.progress()).isEqualTo("finished, and landed");
        assertThat(flight.fromHome()).as("with its roll-out").isLessThan(200);
        assertThat(flight.simulation.describe().quantities().get("impact").getAsDouble())
                .isLessThan(2.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simple.plan",
                "survey.plan",
                "rally.plan",
                "px4_box.plan",
                "px4_fixedwing.plan",
                "no_home_frame5.txt",
                "mixed_spaces_tabs.txt"
            })
    void theCopterFliesRealFiles(String name) {
        Flights.Flight flight =
                new Flights.Flight("copter-mission", MissionFile.read(Project.shared("data/missions/" + name)));
        MissionJudge judge = flight.simulation.judge().orElseThrow();
        flight.armed(judge).run(240);
        assertThat(flight.navigator.finished())
                .as(flight.loop.status().summary())
                .isTrue();
        assertThat(judge.toString()).matches("passed (\\d+) of \\1 .*breaches: 0");
    }

    @Test
    @Tag("campaign")
    void theCommandFliesAFileAndItsLogReplays() throws Exception {
        assertThat(Midge.run(
                                folder,
                                "sim",
                                Flights.config("uav"),
                                "--mission",
                                Project.shared("data/missions/px4_box.plan"),
                                "--log",
                                "a.mcap")
                        .succeeded()
                        .out())
                .contains("mission finished, and landed; passed 4 of 4");
        Midge.run(folder, "replay", "a.mcap", "--kernels", "plain").succeeded();
    }
}
