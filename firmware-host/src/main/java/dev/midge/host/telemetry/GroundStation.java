package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.host.command.Command;
import dev.midge.host.command.CommandQueue;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Controller;
import dev.midge.host.control.InputSource;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Status;
import dev.midge.host.control.TickListener;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Threads;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.tinylog.Logger;

/**
 * Serves a ground station on a thread of its own. The loop meets it as a source, which reports the
 * station's silence, and as a listener; it never waits for it.
 */
public final class GroundStation implements InputSource, TickListener, AutoCloseable {
    private static final int GROUND_STATION = 6;
    private static final long LOST_AFTER_NANOS = 5_000_000_000L;
    private static final long ROUND_NANOS = 10_000_000;

    /** So that a flood cannot keep the telemetry waiting. */
    private static final int MOST_MESSAGES_A_ROUND = 64;

    private static final long NEVER = -1;

    private final Clock clock;
    private final CommandService commands;
    private final MissionService missions;
    private final StationSticks sticks;
    private final RepeatedPackets repeats = new RepeatedPackets();
    private final TelemetrySnapshot snapshot;
    private final Link link;
    private final MavlinkSender mavlink;
    private final TelemetryStreams reports;
    private final ParameterService parameters;
    private final Thread thread;
    private volatile long heardNanos = NEVER;
    private volatile boolean closed;

    /**
     * Loads the last upload into a navigator that has no mission, opens the link, and serves from the loop's first tick on.
     * {@code troubles} explains a failed arming, and {@code clock} times the protocol.
     */
    public GroundStation(
            StationSettings settings,
            Controller controller,
            Status status,
            CommandQueue queue,
            Supplier<List<String>> troubles,
            Clock clock) {
        this.clock = clock;
        VehicleCommands orders = new VehicleCommands(queue, Command.Source.GROUND_STATION);
        Optional<Navigator> navigator = controller.navigator();
        Optional<MissionStore> store =
                navigator.map(present -> new MissionStore(present, settings.missionFile(), orders));
        snapshot = new TelemetrySnapshot(controller, status, settings);
        link = settings.connect();
        mavlink = new MavlinkSender(link, settings.settings.get(StationSettings.SYSTEM));
        reports = new TelemetryStreams(mavlink, snapshot, navigator, settings.kind);
        parameters = new ParameterService(mavlink, controller.brain(), orders);
        commands = new CommandService(mavlink, snapshot, queue, troubles, navigator);
        missions = new MissionService(mavlink, snapshot, orders, store);
        sticks = new StationSticks(mavlink, controller.vehicle(), settings.kind);
        Logger.info(settings);
        thread = Threads.start("midge-station", () -> {
            while (!closed) {
                if (status.ticks() < 2) {
                    LockSupport.parkNanos(ROUND_NANOS);
                } else if (serve()) {
                    link.wire().await(ROUND_NANOS);
                }
            }
        });
    }

    /** One round. Returns whether all that has come is answered. */
    private boolean serve() {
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
            boolean late = repeats.overtaken(message, link.sequence(), clock.nanos());
            if (!late) {
                sticks.take(message, snapshot.status.timeNanos());
            }
            if (commands.isCommand(message)) {
                commands.take(
                        message, repeats.repeated(message, link.sequence(), clock.nanos()) || late, clock.nanos());
            }
            missions.take(message, clock.nanos());
            parameters.take(message);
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
        sticks.sense(inputs);

        return true;
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        snapshot.publish(inputs);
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
        Threads.join(thread);
        link.wire().close();
    }
}
