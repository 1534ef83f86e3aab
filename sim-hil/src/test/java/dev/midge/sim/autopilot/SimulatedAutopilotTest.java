package dev.midge.sim.autopilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.actuators.autopilot.AutopilotCommands;
import dev.midge.actuators.autopilot.SetpointSender;
import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.transport.MemoryWire;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.math.Noise;
import dev.midge.host.mission.Point;
import dev.midge.sim.Bodies;
import dev.midge.sim.vehicle.Body;
import dev.midge.sim.vehicle.BodyType;
import dev.midge.sim.vehicle.Multicopter;
import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The stand-ins keep the surprising habits of the real autopilots, so that flying them tests something. */
class SimulatedAutopilotTest {
    private final MemoryWire wire = new MemoryWire();
    private final Link link = new Link(wire.far());
    private final List<Long> results = new ArrayList<>();
    private Pose pose;
    private Body body;
    private SimulatedAutopilot autopilot;
    private long now;

    private void start(String stack, double altitude) {
        Catalogue.Choice<BodyType> type =
                Bodies.CATALOGUE.read(Tree.of(Map.of("type", "multicopter", "autopilot", stack), Place.of("test")), "");
        pose = new Pose(altitude);
        body = type.kind()
                .factory()
                .create(type.settings(), pose, new Wind(List.of(0.0, 0.0, 0.0), 0, 1, new Noise(1, 1)));
        autopilot = SimulatedAutopilot.of(
                type.settings(), (Multicopter) body, pose, wire, 1, new Point(47, 8, 400), new StreamFaults() {});
    }

    private void command(int command, double first, double second) {
        link.send(link.draft(AutopilotCommands.TYPE, 1, 191)
                .set("command", command)
                .set("param1", first)
                .set("param2", second)
                .set("param7", 5));
        run(0.1, 0, 0);
    }

    /** With a frame above 0, it streams 2 m/s north and 1 m/s up meanwhile. */
    private void run(double seconds, int frame, int mask) {
        for (int tick = 0; tick < seconds * 100; tick++, now += 10_000_000) {
            if (frame > 0) {
                link.send(link.draft(SetpointSender.LOCAL_TARGET, 1, 191)
                        .set("coordinate_frame", frame)
                        .set("type_mask", mask)
                        .set("vx", 2)
                        .set("vz", -1)
                        .set("z", -20));
            }
            link.flush();
            autopilot.listen(now);
            autopilot.control(now, 0.01);
            body.advance(new float[0], 0.01);
            pose.moved(0.01);
            autopilot.speak(now);
            for (Message message = link.poll(); message != null; message = link.poll()) {
                if (message.is(Dialect.type("COMMAND_ACK"))) {
                    results.add(message.whole("result"));
                }
            }
        }
    }

    @Test
    void arduCopterNeedsATakeOffIgnoresMixedMasksAndCoastsForThreeSeconds() {
        start("ardupilot", 0);
        command(176, 1, 4);
        command(400, 1, 0);
        run(4, 0, 0);
        command(400, 1, 0);
        run(2, 1, 0x0DC7);
        assertThat(pose.down()).isZero();
        command(22, 0, 0);
        run(6, 0, 0);
        run(2, 1, 0x0DE3);
        run(2, 12, 0x0DC7);
        assertThat(pose.north()).isZero();
        run(5, 1, 0x0DC7);
        double stopped = pose.north();
        run(8, 0, 0);
        assertThat(pose.north() - stopped).isBetween(6.0, 8.0);
        command(400, 0, 0);
        command(31_010, 0, 0);
        assertThat(results).containsExactly(0L, 4L, 0L, 0L, 4L, 3L);
    }

    @Test
    void px4AnswersTwiceSinksWithoutSetpointsAndResumesByItself() {
        start("px4", 20);
        command(176, 1, 6);
        assertThat(results).containsExactly(0L, 1L);
        run(1, 1, 0x0DE3);
        command(176, 1, 6);
        run(3, 1, 0x0DE3);
        assertThat(pose.velocity(0)).isCloseTo(2, within(0.2));
        run(5, 9, 0x0DC7);
        assertThat(autopilot.mode()).isEqualTo(3 << 16);
        assertThat(pose.velocity(2)).isCloseTo(0.75, within(0.1));
        run(0.1, 1, 0x0DC7);
        assertThat(autopilot.mode()).isEqualTo(6 << 16);
    }
}
