package dev.midge.host.telemetry;

import dev.midge.host.command.Command;
import dev.midge.host.command.CommandQueue;
import dev.midge.host.command.CommandResult;
import dev.midge.host.command.Order;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.log.format.Mcap;
import dev.midge.host.log.write.TickRecorder;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Pace;
import dev.midge.host.sensor.Threads;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Sends a dashboard every tick, and carries out its commands. The loop only copies into a ring, and only while one is connected. */
public final class LiveFeed implements TickListener, AutoCloseable {
    private static final long ROUND_NANOS = 5_000_000;
    private static final long STATUS_NANOS = 100_000_000;
    private static final FeedProtocol.Command[] COMMANDS = FeedProtocol.Command.values();

    private final FeedPort port;
    private final TickRecorder ticks;
    private final @Nullable Pace pace;
    private final ByteBuffer frame;
    private final ByteBuffer command = Mcap.buffer(FeedProtocol.COMMAND_BYTES);
    private final Clock clock = Clock.monotonic();
    private @Nullable ByteBuffer brain;
    private final VehicleCommands commands;
    private final Runnable endLoop;
    private final Thread thread;
    private long heardNanos;
    private long statusNanos;
    private volatile @Nullable String restart;
    private volatile boolean sending;
    private volatile boolean closed;

    /** With a {@code pace} it is a simulation's, which may also be paused and restarted. It starts its thread. */
    public LiveFeed(FeedPort port, TickRecorder ticks, CommandQueue queue, Optional<Pace> pace, Runnable endLoop) {
        this.port = port;
        this.ticks = ticks;
        this.pace = pace.orElse(null);
        this.endLoop = endLoop;
        commands = new VehicleCommands(queue, Command.Source.DASHBOARD);
        frame = Mcap.buffer(Integer.BYTES + ticks.mostBytes());
        VehicleCommands stops = new VehicleCommands(queue, Command.Source.DASHBOARD);
        port.onStop(() -> stop(stops, queue));
        thread = Threads.start("midge-feed", this::serveEach);
    }

    /** A paused simulation must tick until it has stopped. */
    private String stop(VehicleCommands stops, CommandQueue queue) {
        Command stop = stops.send(Order.STOP);
        for (int i = 0; pace != null && pace.paused() && stop.answer() == CommandResult.WAITING && i < 200; i++) {
            pace.step();
            LockSupport.parkNanos(2 * ROUND_NANOS);
        }
        CommandResult result = queue.await(stop);
        return result == CommandResult.DONE ? FeedProtocol.WELCOME : result.words();
    }

    private void serveEach() {
        while (!closed) {
            SocketChannel client = port.client();
            if (client == null || restart != null) {
                LockSupport.parkNanos(4 * ROUND_NANOS);
                continue;
            }
            try {
                serve(client);
            } catch (IOException gone) {
                // It may come back.
            }
            sending = false;
            port.drop();
        }
    }

    /** The config whose brain the simulation is to start again with, if that is why its loop ended. */
    public Optional<String> restart() {
        return Optional.ofNullable(restart);
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        if (sending) {
            ticks.ticked(inputs, outputs, lateNanos, busyNanos);
        }
    }

    private void serve(SocketChannel client) throws IOException {
        // These were for the client before.
        while (ticks.poll(frame.clear())) {
            if (frame.position() == 0) {
                ticks.mission(0);
            }
        }
        ticks.afresh();
        command.clear();
        brain = null;
        sending = true;
        if (pace != null) {
            pace.step();
        }
        ByteBuffer pending = framed(ticks.manifest().preamble());
        heardNanos = clock.nanos();
        while (!closed && restart == null && clock.nanos() - heardNanos < FeedProtocol.SILENCE_MILLIS * 1_000_000L) {
            hear(client);
            pending = pending.hasRemaining() ? pending : next();
            if (!pending.hasRemaining() || client.write(pending) == 0) {
                LockSupport.parkNanos(ROUND_NANOS);
            }
        }
    }

    private ByteBuffer next() {
        if (clock.nanos() >= statusNanos) {
            statusNanos = clock.nanos() + STATUS_NANOS;
            return frame.clear()
                    .putInt(FeedProtocol.STATUS)
                    .putInt(pace == null ? 0 : FeedProtocol.SIMULATED | (pace.paused() ? FeedProtocol.PAUSED : 0))
                    .putFloat(pace == null ? 1 : (float) pace.speed())
                    .flip();
        }
        if (!ticks.poll(frame.clear().putInt(0))) {
            return frame.limit(0);
        }
        return frame.position() == Integer.BYTES
                ? framed(ticks.mission(0))
                : frame.putInt(0, frame.position() - Integer.BYTES).flip();
    }

    private static ByteBuffer framed(ByteBuffer records) {
        return Mcap.buffer(Integer.BYTES + records.limit())
                .putInt(records.limit())
                .put(records)
                .flip();
    }

    private void hear(SocketChannel client) throws IOException {
        ByteBuffer into = brain == null ? command : brain;
        int count = client.read(into);
        if (count < 0) {
            throw new EOFException();
        }
        heardNanos = count > 0 ? clock.nanos() : heardNanos;
        if (into.hasRemaining()) {
            return;
        }
        if (brain != null) {
            restart = new String(brain.array(), StandardCharsets.UTF_8);
            endLoop.run();
            Objects.requireNonNull(pace).release();
        } else {
            obey(command.getInt(0), command.getInt(4), command.getFloat(8));
            command.clear();
        }
    }

    private void obey(int kind, int whole, float real) throws IOException {
        FeedProtocol.Command asked = kind >= 0 && kind < COMMANDS.length ? COMMANDS[kind] : null;
        if (asked == FeedProtocol.Command.STOP) {
            commands.send(Order.STOP);
            if (pace != null) {
                pace.step();
            }
        } else if (asked == FeedProtocol.Command.TUNE) {
            commands.tune(whole, real);
        } else if (asked == FeedProtocol.Command.PAUSE && pace != null) {
            pace.pause(whole != 0);
        } else if (asked == FeedProtocol.Command.STEP && pace != null) {
            pace.step();
        } else if (asked == FeedProtocol.Command.SPEED && pace != null) {
            pace.speed(real);
        } else if (asked == FeedProtocol.Command.RESTART
                && pace != null
                && whole > 0
                && whole <= FeedProtocol.MOST_CONFIG_BYTES) {
            brain = ByteBuffer.allocate(whole);
        } else if (asked != FeedProtocol.Command.PING) {
            throw new IOException("no such command");
        }
    }

    @Override
    public void close() {
        closed = true;
        Threads.join(thread);
    }
}
