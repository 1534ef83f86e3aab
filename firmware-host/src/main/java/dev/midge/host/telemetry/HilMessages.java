package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.dft.engine.Blueprint;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.Sensor;
import java.util.stream.Stream;

/** What the two ends say to each other, beside samples. docs/reference/hil.md has the exchange. */
public final class HilMessages {
    /** Both ends are system 1. With no autopilot aboard, the controller is component 1, so that ground stations see a vehicle. */
    public static final int SYSTEM = 1, ONBOARD = Heartbeats.VEHICLE, SIMULATOR = 51;

    /** Carries the simulator's hello and the end of each tick, told apart by {@code array_id}. */
    public static final MessageType NOTICE = Dialect.type("DEBUG_FLOAT_ARRAY");

    /** Carries the outputs. */
    public static final MessageType CONTROLS = Dialect.type("HIL_ACTUATOR_CONTROLS");

    /** Kinds of notice. Ids below these are sensors. */
    public static final int HELLO = 1000, TICK = 1001, END = 1002;

    /** Bits of the controls' {@code flags}. The first is the standard's; the mode and the faults lie above these. */
    public static final long LOCKSTEP = 1, WITH_TUNNEL = 1 << 8, ENDED = 1 << 9, MISMATCH = 1 << 10;

    /** Where the mode and the faults start in those flags. */
    public static final int MODE_SHIFT = 16, FAULTS_SHIFT = 32;

    private static final int MOST_PIXELS = 40_000;

    private HilMessages() {}

    /** What the simulator decides for both ends. The fingerprint covers the step, the sensors and the outputs. */
    public record Hello(int fingerprint, int seed, boolean lockstep) {
        /** Sends it. A float holds 16 bits exactly, so each number takes two. */
        public void send(Link link) {
            link.send(notice(link, HELLO, "hello", 0)
                    .set("data", 0, fingerprint >>> 16)
                    .set("data", 1, fingerprint & 0xFFFF)
                    .set("data", 2, seed >>> 16)
                    .set("data", 3, seed & 0xFFFF)
                    .set("data", 4, lockstep ? 1 : 0));
        }

        static Hello read(Message notice) {
            return new Hello(pair(notice, 0), pair(notice, 2) & Integer.MAX_VALUE, notice.real("data", 4) != 0);
        }

        private static int pair(Message notice, int at) {
            return (int) notice.real("data", at) << 16 | (int) notice.real("data", at + 1);
        }
    }

    /** Starts a notice from the simulator. */
    public static Message notice(Link link, int id, String name, long timeNanos) {
        return link.draft(NOTICE, SYSTEM, SIMULATOR)
                .setBits("time_usec", timeNanos / 1000)
                .setText("name", name)
                .set("array_id", id);
    }

    /** Whether a message is a notice of a kind. */
    static boolean isNotice(Message message, int id) {
        return message.is(NOTICE) && message.whole("array_id") == id;
    }

    /** What the two ends must agree on. It also refuses a vehicle that the messages cannot carry. */
    public static int fingerprint(Vehicle vehicle) {
        if (vehicle.stepNanos() % 1000 != 0) {
            throw vehicle.settings().problem(Blueprint.STEP, "must be whole microseconds for hardware-in-the-loop");
        }
        int controls = CONTROLS.field("controls").count();
        if (vehicle.outputs().size() > controls
                || vehicle.sensors().stream().mapToInt(Sensor::length).sum() > MOST_PIXELS) {
            throw vehicle.tree()
                    .place()
                    .problem("hardware-in-the-loop carries at most " + controls + " outputs and " + MOST_PIXELS
                            + " pixels");
        }
        Stream<String> sensors = vehicle.sensors().stream()
                .filter(sensor -> !sensor.implied())
                .map(sensor -> sensor.name() + sensor.type().schema().name() + sensor.length());
        return (vehicle.stepNanos() + " " + sensors.toList()
                        + vehicle.outputs().stream().map(Output::name).toList())
                .hashCode();
    }
}
