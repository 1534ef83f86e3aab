package dev.midge.host.feed;

import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.loop.Clock;
import dev.midge.host.loop.Loop;
import dev.midge.host.loop.Pace;
import dev.midge.host.loop.TickListener;
import dev.midge.host.mcap.Mcap;
import dev.midge.host.onboard.Threads;
import dev.midge.host.record.Scribe;
import dev.midge.host.safety.Order;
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
    private static final Protocol.Command[] COMMANDS = Protocol.Command.values();

    private final FeedPort port;
    private final Scribe scribe;
    private final @Nullable Pace pace;
    private final ByteBuffer frame;
    private final ByteBuffer command = Mcap.buffer(Protocol.COMMAND_BYTES);
    private final Clock clock = Clock.monotonic();
    private @Nullable ByteBuffer brain;
    private @Nullable Thread thread;
    private long heardNanos;
    private long statusNanos;
    private volatile @Nullable String restart;
    private volatile boolean sending;
    private volatile boolean closed;

    /** With a {@code pace} it is a simulation's, which may also be paused and restarted. */
    public LiveFeed(FeedPort port, Scribe scribe, Optional<Pace> pace) {
        this.port = port;
        this.scribe = scribe;
        this.pace = pace.orElse(null);
        frame = Mcap.buffer(Integer.BYTES + scribe.mostBytes());
    }

    /** Starts its thread. {@code stop} stops the vehicle, and may take a while. */
    public void start(Loop loop, Runnable stop) {
        thread = Threads.start("midge-feed", () -> {
            while (!closed) {
                SocketChannel client = port.client();
                if (client == null || restart != null) {
                    LockSupport.parkNanos(4 * ROUND_NANOS);
                    continue;
                }
                try {
                    serve(client, loop, stop);
                } catch (IOException gone) {
                    // It may come back.
                }
                sending = false;
                port.drop();
            }
        });
    }

    /** The config whose brain the simulation is to start again with, if that is why its loop ended. */
    public Optional<String> restart() {
        return Optional.ofNullable(restart);
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        if (sending) {
            scribe.ticked(inputs, outputs, lateNanos, busyNanos);
        }
    }

    private void serve(SocketChannel client, Loop loop, Runnable stop) throws IOException {
        while (scribe.poll(frame.clear())) {
            // These were for the client before.
        }
        scribe.afresh();
        command.clear();
        brain = null;
        sending = true;
        if (pace != null) {
            pace.step();
        }
        ByteBuffer pending = framed(scribe.manifest().preamble());
        heardNanos = clock.nanos();
        while (!closed && restart == null && clock.nanos() - heardNanos < Protocol.SILENCE_MILLIS * 1_000_000L) {
            hear(client, loop, stop);
            pending = pending.hasRemaining() ? pending : next();
            if (!pending.hasRemaining() || client.write(pending) == 0) {
                LockSupport.parkNanos(ROUND_NANOS);
            }
        }
    }

    private ByteBuffer next() {
        Optional<ByteBuffer> mission = scribe.newMission(0);
        if (mission.isPresent()) {
            return framed(mission.get());
        }
        if (clock.nanos() >= statusNanos) {
            statusNanos = clock.nanos() + STATUS_NANOS;
            return frame.clear()
                    .putInt(Protocol.STATUS)
                    .putInt(pace == null ? 0 : Protocol.SIMULATED | (pace.paused() ? Protocol.PAUSED : 0))
                    .putFloat(pace == null ? 1 : (float) pace.speed())
                    .flip();
        }
        return scribe.poll(frame.clear().putInt(0))
                ? frame.putInt(0, frame.position() - Integer.BYTES).flip()
                : frame.limit(0);
    }

    private static ByteBuffer framed(ByteBuffer records) {
        return Mcap.buffer(Integer.BYTES + records.limit())
                .putInt(records.limit())
                .put(records)
                .flip();
    }

    private void hear(SocketChannel client, Loop loop, Runnable stop) throws IOException {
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
            loop.stop();
            Objects.requireNonNull(pace).release();
        } else {
            obey(command.getInt(0), command.getInt(4), command.getFloat(8), loop, stop);
            command.clear();
        }
    }

    private void obey(int kind, int whole, float real, Loop loop, Runnable stop) throws IOException {
        Protocol.Command asked = kind >= 0 && kind < COMMANDS.length ? COMMANDS[kind] : null;
        if (asked == Protocol.Command.STOP) {
            loop.order(Order.STOP);
            Threads.start("midge-order", stop);
            if (pace != null) {
                pace.step();
            }
        } else if (asked == Protocol.Command.TUNE) {
            loop.change(whole, real);
        } else if (asked == Protocol.Command.PAUSE && pace != null) {
            pace.pause(whole != 0);
        } else if (asked == Protocol.Command.STEP && pace != null) {
            pace.step();
        } else if (asked == Protocol.Command.SPEED && pace != null) {
            pace.speed(real);
        } else if (asked == Protocol.Command.RESTART
                && pace != null
                && whole > 0
                && whole <= Protocol.MOST_CONFIG_BYTES) {
            brain = ByteBuffer.allocate(whole);
        } else if (asked != Protocol.Command.PING) {
            throw new IOException("no such command");
        }
    }

    @Override
    public void close() {
        closed = true;
        if (thread != null) {
            Threads.join(thread);
        }
    }
}
