package dev.midge.tests;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.actuators.mavlink.transport.Connection;
import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Status;
import dev.midge.host.control.Vehicle;
import dev.midge.host.mission.Navigator;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Threads;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A simulated vehicle in this process, in real time, and the ground station's end of its link on loopback. */
final class StationRig implements AutoCloseable {
    private static final MessageType TEXT = Dialect.type("STATUSTEXT");
    private static final MessageType COMMAND = Dialect.type("COMMAND_LONG");

    final Controller controller;
    final Optional<Navigator> navigator;
    final Status status;
    final Link link;
    final Thread loopThread;
    final StringBuilder texts = new StringBuilder();

    /** Added to the station service's clock, so that its time-outs need no waiting. */
    volatile long skippedNanos;

    private final VehicleRuntime loop;

    StationRig(Path config, Path folder, String... overrides) throws IOException {
        String url = "udp://:" + Project.freePort();
        List<String> all = new ArrayList<>(
                List.of("ground-station={url: '" + url + "', mission-file: '" + folder.resolve("kept") + "'}"));
        all.addAll(List.of(overrides));
        Vehicle vehicle = Vehicle.read(ConfigFile.load(config, all));
        loop = new Simulation(new Scenario(vehicle), Optional.empty())
                .assemble(new VirtualClock(Clock.monotonic()::sleepUntil));
        controller = loop.controller();
        navigator = controller.navigator();
        status = loop.status();
        Clock real = Clock.monotonic();
        Clock skipping = new Clock() {
            @Override
            public long nanos() {
                return real.nanos() + skippedNanos;
            }

            @Override
            public void sleepUntil(long nanos) {
                real.sleepUntil(nanos - skippedNanos);
            }
        };
        loop.serveStation(skipping);
        link = new Link(new Connection(Url.parse(url, Place.of("test")), true));
        loopThread = Threads.start("test-loop", () -> loop.run(Long.MAX_VALUE));
        await("HEARTBEAT");
    }

    Message draft(String name) {
        return link.draft(Dialect.type(name), 255, 190).set("target_system", 1).set("target_component", 1);
    }

    void send(Message message) {
        link.send(message);
        link.flush();
    }

    void heartbeat() {
        send(Heartbeats.draft(link, 255, 190, 6, 8, Heartbeats.ACTIVE));
    }

    Message await(String name) {
        return await(name, message -> true);
    }

    Message await(String name, Predicate<Message> test) {
        MessageType type = Dialect.type(name);
        return await(message -> message.is(type) && test.test(message));
    }

    private Message await(Predicate<Message> test) {
        for (long end = System.nanoTime() + 60_000_000_000L; System.nanoTime() < end; ) {
            Message message = link.poll();
            if (message == null) {
                link.wire().await(10_000_000);
                continue;
            }
            if (message.is(TEXT)) {
                texts.append(message.whole("chunk_seq") == 0 ? "\n" : "").append(message.text("text"));
            }
            if (test.test(message)) {
                return message;
            }
        }
        throw new AssertionError("it never came; the vehicle said: " + texts);
    }

    void awaitText(String part) {
        if (texts.indexOf(part) < 0) {
            await(message -> texts.indexOf(part) >= 0);
        }
    }

    /** The command's final result. */
    long command(int number, double first, double second) {
        send(draft(COMMAND.name()).set("command", number).set("param1", first).set("param2", second));
        return await("COMMAND_ACK", ack -> ack.whole("command") == number && ack.whole("result") != 5)
                .whole("result");
    }

    /** The name of the first parameter. */
    String firstParameter() {
        send(draft("PARAM_REQUEST_READ").set("param_index", 0));
        return await("PARAM_VALUE", answer -> answer.whole("param_index") == 0).text("param_id");
    }

    /** The value that the vehicle then reports. */
    float set(String name, double value) {
        send(draft("PARAM_SET")
                .setText("param_id", name)
                .set("param_value", value)
                .set("param_type", 9));
        return await("PARAM_VALUE", answer -> answer.text("param_id").equals(name))
                .real("param_value");
    }

    /** Each item is a command, metres north of the simulator's usual home, and a first parameter. */
    void item(int type, int index, double... item) {
        send(draft("MISSION_ITEM_INT")
                .set("mission_type", type)
                .set("seq", index)
                .set("command", item[0])
                .set("frame", 3)
                .set("x", 473_977_420 + 90 * item[1])
                .set("y", 85_455_940)
                .set("param1", item[2])
                .set("autocontinue", 1));
    }

    /** The upload's result. */
    long upload(int type, double[]... items) {
        send(draft("MISSION_COUNT").set("mission_type", type).set("count", items.length));
        for (int i = 0; i < items.length; i++) {
            int index = i;
            await("MISSION_REQUEST_INT", request -> request.whole("seq") == index);
            item(type, i, items[i]);
        }
        return await("MISSION_ACK").whole("type");
    }

    long count(int type) {
        send(draft("MISSION_REQUEST_LIST").set("mission_type", type));
        return await("MISSION_COUNT").whole("count");
    }

    @Override
    public void close() {
        loop.stop();
        Threads.join(loopThread);
        loop.close();
        link.close();
    }
}
