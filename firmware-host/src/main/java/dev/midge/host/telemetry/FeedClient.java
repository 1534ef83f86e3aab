package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.Spelling;
import dev.midge.host.log.format.Chunks;
import dev.midge.host.log.format.Mcap;
import dev.midge.host.log.format.McapReader;
import dev.midge.host.sensor.Threads;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** A dashboard's end of a feed. Its chunks end when the controller leaves, or falls silent. */
public final class FeedClient implements Chunks {
    private final Socket socket = new Socket();
    private final DataInputStream in;
    private volatile int flags;
    private volatile float speed = 1;

    /** Connects, or fails with the reason. */
    public FeedClient(Url url, Optional<String> token) throws IOException {
        try {
            socket.connect(FeedProtocol.address(url), 2000);
            socket.setSoTimeout(FeedProtocol.SILENCE_MILLIS);
            socket.setTcpNoDelay(true);
            FeedProtocol.writeLine(socket, FeedProtocol.HELLO + token.orElse(""));
            String answer = FeedProtocol.readLine(socket);
            if (!answer.equals(FeedProtocol.WELCOME)) {
                throw new IOException("it answers " + Spelling.quote(answer));
            }
            in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        } catch (IOException e) {
            close();
            throw e;
        }
        Threads.start("midge-ping", () -> {
            while (send(FeedProtocol.Command.PING, 0, 0)) {
                LockSupport.parkNanos(500_000_000);
            }
        });
    }

    /** Stops the vehicle over a connection of its own, which needs no feed. It returns once the outputs are safe, or fails with the reason. */
    public static void stop(Url url, Optional<String> token) throws IOException {
        try (Socket socket = new Socket()) {
            socket.connect(FeedProtocol.address(url), 2000);
            socket.setSoTimeout(FeedProtocol.SILENCE_MILLIS / 2);
            FeedProtocol.writeLine(socket, FeedProtocol.STOP + token.orElse(""));
            String answer = FeedProtocol.readLine(socket);
            if (!answer.equals(FeedProtocol.WELCOME)) {
                throw new IOException(answer.isEmpty() ? "the controller ended without answering" : answer);
            }
        }
    }

    /** Whether it feeds from a simulation, which can be paused. */
    public boolean simulated() {
        return (flags & FeedProtocol.SIMULATED) != 0;
    }

    /** Whether that is paused. */
    public boolean paused() {
        return (flags & FeedProtocol.PAUSED) != 0;
    }

    /** Its multiple of real time. */
    public float speed() {
        return speed;
    }

    /** Returns false where the connection has ended. */
    public boolean send(FeedProtocol.Command command, int whole, float real) {
        return send(command, whole, real, new byte[0]);
    }

    /** Asks a simulation to start again with the brain of a config. */
    public boolean restart(String config) {
        byte[] text = config.getBytes(StandardCharsets.UTF_8);
        return text.length <= FeedProtocol.MOST_CONFIG_BYTES
                && send(FeedProtocol.Command.RESTART, text.length, 0, text);
    }

    private synchronized boolean send(FeedProtocol.Command command, int whole, float real, byte[] more) {
        try {
            socket.getOutputStream()
                    .write(Mcap.buffer(FeedProtocol.COMMAND_BYTES + more.length)
                            .putInt(command.ordinal())
                            .putInt(whole)
                            .putFloat(real)
                            .put(more)
                            .array());
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public Optional<ByteBuffer> next() {
        try {
            int length = readInt();
            for (; length == FeedProtocol.STATUS; length = readInt()) {
                flags = readInt();
                speed = Float.intBitsToFloat(readInt());
            }
            if (length <= 0 || length > Mcap.MAX_CHUNK_BYTES) {
                return Optional.empty();
            }
            ByteBuffer records = Mcap.buffer(length);
            in.readFully(records.array());
            return Optional.of(records).filter(McapReader::wellFormed);
        } catch (IOException ended) {
            return Optional.empty();
        }
    }

    private int readInt() throws IOException {
        return Integer.reverseBytes(in.readInt());
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            // It is closed all the same.
        }
    }
}
