package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Threads;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Serves a ground station on a thread of its own. The loop meets it as a world, which reports the
 * station's silence, and as a listener; it never waits for it.
 */
public final class GroundStation implements VehicleIo, TickListener, AutoCloseable {
    private static final int GROUND_STATION = 6;
    private static final long LOST_AFTER_NANOS = 5_000_000_000L;
    private static final long ROUND_NANOS = 10_000_000;

    /** So that a flood cannot keep the telemetry waiting. */
    private static final int MOST_MESSAGES_A_ROUND = 64;

    private static final long NEVER = -1;

    private final Clock clock;
    private final Optional<Navigator> navigator;
    private final Optional<MissionStore> store;
    private final TelemetrySnapshot snapshot;
    private final Link link;
    private final MavlinkSender mavlink;
    private final TelemetryStreams reports;
    private final ParameterService parameters;
    private @Nullable Thread thread;
    private volatile long heardNanos = NEVER;
    private volatile boolean closed;

    /** Loads the last upload into a navigator that has no mission, and opens the link. {@code clock} times the protocol. */
    public GroundStation(
            StationSettings settings,
            Controller controller,
            Optional<Navigator> navigator,
            Clock clock,
            Consumer<String> notes) {
        this.clock = clock;
        this.navigator = navigator;
        store = navigator.map(present -> new MissionStore(present, settings.missionFile(), notes));
        snapshot = new TelemetrySnapshot(controller, settings);
        link = settings.connect();
        mavlink = new MavlinkSender(link, settings.settings.get(StationSettings.SYSTEM));
        reports = new TelemetryStreams(mavlink, snapshot, controller.vehicle().failsafes(), navigator, settings.kind);
        parameters = new ParameterService(mavlink, controller.brain());
        notes.accept(settings.toString());
    }

    /** Serves from the loop's first tick on. */
    public void start(VehicleCommands helm) {
        CommandService commands = new CommandService(mavlink, snapshot, helm, navigator);
        MissionService missions = new MissionService(mavlink, snapshot, helm, store);
        thread = Threads.start("midge-station", () -> {
            while (!closed) {
                if (snapshot.status.ticks() == 0) {
                    LockSupport.parkNanos(ROUND_NANOS);
                } else if (serve(helm, commands, missions)) {
                    link.wire().await(ROUND_NANOS);
                }
            }
        });
    }

    /** One round. Returns whether all that has come is answered. */
    private boolean serve(VehicleCommands helm, CommandService commands, MissionService missions) {
        snapshot.refresh();
        int taken = 0;
        for (; taken < MOST_MESSAGES_A_ROUND; taken++) {
            Message message = link.poll();
            if (message == null) {
                break;
            }
            if (message.is(Heartbeats.TYPE) && message.whole("type") == GROUND_STATION) {
                if (heardNanos == NEVER || lost()) {
                    reports.repeat();
                }
                heardNanos = clock.nanos();
            }
            commands.take(message, clock.nanos());
            missions.take(message, clock.nanos());
            parameters.take(message, helm);
        }
        reports.send(clock.nanos());
        commands.send(clock.nanos());
        missions.send(clock.nanos());
        parameters.send(clock.nanos());
        link.flush();
        return taken < MOST_MESSAGES_A_ROUND;
    }

    private boolean lost() {
        long heard = heardNanos;
        return heard != NEVER && clock.nanos() - heard > LOST_AFTER_NANOS;
    }

    @Override
    public boolean sense(Inputs inputs) {
        inputs.alarm(Fault.GROUND_STATION_LOST.when(lost()));

        return true;
    }

    @Override
    public void act(Outputs outputs) {}

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        snapshot.publish(inputs, outputs);
        parameters.confirm(inputs);
    }

    /** How the link has fared, in words. */
    @Override
    public String toString() {
        return "ground station: " + (heardNanos == NEVER ? "never heard; " : "") + link
                + (link.wire().trouble().isEmpty() ? "" : "; " + link.wire().trouble());
    }

    /** Lets an upload that is being written finish. */
    @Override
    public void close() {
        closed = true;
        if (thread != null) {
            Threads.join(thread);
        }
        link.wire().close();
    }
}
