package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.engine.Architecture;
import dev.midge.host.mission.Mission;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.telemetry.ParameterNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ground-station service, message by message. */
class StationServiceTest {
    static final Path ROVER = Project.ROOT.resolve("configs/rover-mission.yaml");
    private static final int RETURN = 20, LAND = 21, PAUSE = 193, START = 300, ARM = 400, FORCE = 21_196;
    private static final long SIX_SECONDS = 6_000_000_000L;
    private static final double[] NEAR = {16, 10, 0};
    private static final double[] FAR = {16, 200, 0};

    @TempDir
    Path folder;

    @Test
    void onlyAWholeAndValidUploadReplacesTheMissionAndItOutlastsARestart() throws IOException {
        try (StationRig rig = new StationRig(ROVER, folder)) {
            assertThat(rig.upload(0, NEAR, new double[] {16, 20, 0}, new double[] {177, 0, 1}))
                    .isZero();
            rig.item(0, 2, NEAR);
            assertThat(rig.await("MISSION_ACK").whole("type"))
                    .as("a lost answer is repeated")
                    .isZero();
            assertThat(rig.upload(1, new double[] {5003, 0, 50})).isZero();
            Mission good = rig.navigator.orElseThrow().mission();
            assertThat(good.items().get(2).param1())
                    .as("jumps count from 1 aboard")
                    .isEqualTo(2);
            String kept = Files.readString(folder.resolve("kept"));

            assertThat(rig.upload(0, FAR, new double[] {84, 5, 0})).isEqualTo(5);
            assertThat(rig.upload(2, NEAR)).isEqualTo(5);
            assertThat(rig.upload(0, new double[] {16, 5, Double.POSITIVE_INFINITY}))
                    .isNotZero();
            rig.send(rig.draft("MISSION_COUNT").set("count", Mission.MOST_ITEMS + 1));
            assertThat(rig.await("MISSION_ACK").whole("type")).isEqualTo(4);
            rig.send(rig.draft("MISSION_COUNT").set("count", 2));
            rig.item(0, 0, NEAR);
            rig.await("MISSION_REQUEST_INT", request -> request.whole("seq") == 1);
            rig.skippedNanos += SIX_SECONDS;
            assertThat(rig.await("MISSION_ACK").whole("type")).isEqualTo(15);
            Files.createDirectory(folder.resolve(".kept.new"));
            assertThat(rig.upload(0, NEAR)).as("the disk fails").isOne();
            Files.delete(folder.resolve(".kept.new"));

            assertThat(rig.texts)
                    .contains(
                            "item 1 is outside the fence",
                            "item 2 is command 84, which midge cannot fly",
                            "has no place in the rally points",
                            "broke off",
                            "cannot write");
            assertThat(rig.navigator.orElseThrow().mission()).isSameAs(good);
            assertThat(folder.resolve("kept")).hasContent(kept);
        }
        try (StationRig rig = new StationRig(ROVER, folder)) {
            assertThat(List.of(rig.count(0), rig.count(1), rig.count(2))).containsExactly(3L, 1L, 0L);
            rig.send(rig.draft("MISSION_REQUEST").set("seq", 2));
            assertThat(rig.await("MISSION_ITEM_INT").real("param1")).isOne();
            rig.send(rig.draft("MISSION_CLEAR_ALL").set("mission_type", 255));
            assertThat(rig.await("MISSION_ACK").whole("type")).isZero();
        }
        try (StationRig rig = new StationRig(ROVER, folder)) {
            assertThat(rig.count(0) + rig.count(1)).isZero();
        }
    }

    @Test
    void anOpenPortAndAnAutopilotAreRefused() throws IOException {
        String open = "ground-station.url=udp://0.0.0.0:" + Project.freePort();
        assertThatThrownBy(() -> new StationRig(ROVER, folder, open, "ground-station.listen=true"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("beyond loopback");
        assertThatThrownBy(() -> new StationRig(Project.COPTER, folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no autopilot");
    }

    @Test
    void aUsersOwnFileIsNeverTakenForTheStore() throws IOException {
        Files.writeString(folder.resolve("kept"), "QGC WPL 110\n");
        assertThatThrownBy(() -> new StationRig(ROVER, folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("move it away");
    }

    @Test
    void ordersAreFollowedAndASilentStationSendsItHome() throws IOException {
        try (StationRig rig = new StationRig(ROVER, folder)) {
            rig.await("GLOBAL_POSITION_INT");
            rig.skippedNanos += SIX_SECONDS;
            assertThat(rig.upload(0, FAR)).isZero();
            assertThat(rig.command(START, 0, 0)).as("not armed").isOne();
            assertThat(rig.command(ARM, 1, 0))
                    .as("a station that was never heard is not lost")
                    .isZero();
            assertThat(rig.status.task()).isEqualTo(Action.HOLD);
            assertThat(rig.command(START, 0, 0)).isZero();
            assertThat(rig.command(ARM, 1, 0)).isZero();
            assertThat(rig.status.task()).as("a repeated arm does not pause it").isEqualTo(Action.WARN);
            rig.await("VFR_HUD", hud -> hud.real("groundspeed") > 1);
            assertThat(rig.command(ARM, 0, 0)).isEqualTo(2);
            assertThat(rig.status.mode()).isEqualTo(Mode.ARMED);
            assertThat(rig.upload(0, FAR, NEAR)).isZero();
            assertThat(rig.status.task()).as("a new plan waits for its start").isEqualTo(Action.HOLD);
            for (int[] order : new int[][] {{RETURN, 0, 2}, {LAND, 0, 3}, {PAUSE, 0, 1}, {PAUSE, 1, 0}}) {
                assertThat(rig.command(order[0], order[1], 0)).isZero();
                assertThat(rig.status.task()).isEqualTo(Action.values()[order[2]]);
            }

            rig.heartbeat();
            rig.count(0);
            rig.texts.setLength(0);
            rig.skippedNanos += SIX_SECONDS;
            rig.awaitText(Fault.GROUND_STATION_LOST.meaning());
            rig.awaitText("returning");
            assertThat(rig.command(PAUSE, 1, 0)).as("the failsafe wins").isEqualTo(4);
            assertThat(rig.command(ARM, 0, FORCE)).isZero();
            assertThat(rig.status.mode()).isEqualTo(Mode.DISARMED);
        }
    }

    @Test
    void notEvenAForcedArmPassesAFailedCheck() throws IOException {
        try (StationRig rig = new StationRig(ROVER, folder, "sensors.battery={type: battery, low: 90V}")) {
            assertThat(rig.await("BATTERY_STATUS").real("voltages")).isBetween(3000f, 30_000f);
            assertThat(rig.command(ARM, 1, FORCE)).isEqualTo(4);
            assertThat(rig.texts).contains("the limit is 90.00 V");
            assertThat(rig.status.everArmed()).isFalse();
            assertThat(rig.status.task()).isEqualTo(Action.WARN);
        }
    }

    @Test
    void aParameterChangesOnlyWithinItsRangeAndOnlyOnTheVehicleThatIsMeant() throws IOException {
        try (StationRig rig = new StationRig(Project.BLIMP, folder)) {
            assertThat(rig.await("HEARTBEAT").whole("type")).isEqualTo(7);
            assertThat(rig.set("COURSE_TAU", 0.25)).isEqualTo(0.25f);
            rig.send(rig.draft("PARAM_SET")
                    .set("target_system", 2)
                    .setText("param_id", "COURSE_TAU")
                    .set("param_value", 0.5)
                    .set("param_type", 9));
            for (double bad : new double[] {0.001, 1e30, Double.NaN}) {
                assertThat(rig.set("COURSE_TAU", bad)).isEqualTo(0.25f);
            }
            assertThat(rig.texts).contains("brain.course.tau must be a float from");
            assertThat(rig.upload(0)).isZero();
            assertThat(rig.command(RETURN, 0, 0)).as("it has no mission sensor").isEqualTo(3);
            Architecture brain = rig.controller.brain();
            assertThat(brain.parameter(brain.parameters().indexOf("brain.course.tau")))
                    .isEqualTo(0.25f);
        }
    }

    @Test
    void namesAreShortUniqueAndKeptWhenOthersComeAndGo() {
        assertThat(ParameterNames.of(List.of("brain.course.tau", "brain.course.kernel.excite.strength")))
                .containsExactly("COURSE_TAU", "COURSE_STRE_WMN");
        List<String> keys =
                new ArrayList<>(List.of("brain.a-b.tau", "brain.a_b.tau", "brain.A-B.tau", "brain.größe.tau"));
        IntStream.range(0, 5000).forEach(i -> keys.add("brain.a-long-element.inputs." + i + ".gain"));
        List<String> names = ParameterNames.of(keys);
        assertThat(Set.copyOf(names)).hasSameSizeAs(keys).allMatch(name -> name.matches("[A-Z0-9_]{1,16}"));
        Collections.reverse(keys);
        assertThat(ParameterNames.of(keys).get(keys.size() - 1)).isEqualTo(names.get(0));
    }

    /** The JIT allocates a class's string constants once, when it first optimises it, so a window may be unlucky. */
    @Test
    void nothingAllocatesWhileItStreamsAndAnswers() throws IOException {
        try (StationRig rig = new StationRig(ROVER, folder)) {
            rig.await("GLOBAL_POSITION_INT");
            assertThat(rig.upload(0, FAR)).isZero();
            assertThat(rig.command(ARM, 1, 0)).isZero();
            long[] threads = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().matches("midge-station|midge-link-.*|test-loop"))
                    .mapToLong(Thread::getId)
                    .toArray();
            assertThat(threads.length).isGreaterThanOrEqualTo(6);
            com.sun.management.ThreadMXBean meter =
                    (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
            long bytes = -1;
            for (int window = 0; window < 12 && bytes != 0; window++) {
                long before =
                        Arrays.stream(meter.getThreadAllocatedBytes(threads)).sum();
                exercise(rig);
                bytes = Arrays.stream(meter.getThreadAllocatedBytes(threads)).sum() - before;
            }
            assertThat(bytes).isZero();
        }
    }

    private static void exercise(StationRig rig) {
        rig.heartbeat();
        rig.send(rig.draft("PARAM_REQUEST_LIST"));
        for (int command : new int[] {PAUSE, RETURN, START}) {
            assertThat(rig.command(command, 0, 0)).isZero();
        }
        assertThat(rig.command(512, 148, 0)).isZero();
        assertThat(rig.command(511, 30, 0)).isEqualTo(3);
        rig.send(rig.draft("MISSION_REQUEST_INT"));
        rig.await("MISSION_ITEM_INT");
        rig.set("COURSE_TAU", 0.25);
        rig.set("COURSE_TAU", -1);
        rig.await("HOME_POSITION");
    }
}
