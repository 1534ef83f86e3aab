package dev.midge.actuators.mavlink.transport;

import dev.midge.dft.config.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A wire over a socket or a serial port. A thread each way stands between it and its user, and it reconnects by itself. */
public final class Connection implements Wire {
    private static final long RETRY_NANOS = 200_000_000;

    /** Room for a few camera frames; beyond that, what is sent is dropped. */
    private static final int OUTGOING_BYTES = 1 << 17;

    private final Transport transport;
    private final ByteQueue incoming = new ByteQueue(1 << 18);
    private final ByteQueue outgoing = new ByteQueue(OUTGOING_BYTES);
    private final Thread reader = new Thread(this::read, "midge-link-in");
    private final Thread writer = new Thread(this::write, "midge-link-out");
    private volatile @Nullable Thread waiter;
    private volatile String trouble = "";
    private volatile boolean closed;

    /** Listens at an address, or else calls it. A peer that is not there yet is waited for. */
    public Connection(Url url, boolean listening) {
        try {
            transport = switch (url.kind()) {
                case UDP -> new UdpTransport(url.address(), listening);
                case TCP -> new TcpTransport(url.address(), listening);
                case SERIAL -> new SerialTransport(Path.of(url.where()), url.number());
            };
        } catch (IOException e) {
            throw url.place().problem("cannot open " + url + ": " + BadInputException.reason(e));
        }
        for (Thread thread : List.of(reader, writer)) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void send(ByteBuffer chunk) {
        outgoing.offer(chunk);
        LockSupport.unpark(writer);
    }

    @Override
    public boolean receive(ByteBuffer into) {
        return incoming.poll(into);
    }

    @Override
    public void await(long nanos) {
        waiter = Thread.currentThread();
        if (incoming.isEmpty()) {
            LockSupport.parkNanos(nanos);
        }
        waiter = null;
    }

    @Override
    public String trouble() {
        return trouble;
    }

    private void read() {
        ByteBuffer chunk = ByteBuffer.allocate(MOST_RECEIVED);
        while (!closed) {
            try {
                boolean complete = transport.read(chunk.clear());
                if (chunk.flip().hasRemaining()) {
                    incoming.offer(chunk);
                    trouble = "";
                }
                if (complete) {
                    incoming.offer(chunk.limit(0));
                }
                LockSupport.unpark(waiter);
            } catch (IOException e) {
                trouble = BadInputException.reason(e);
                incoming.offer(chunk.limit(0));
                reset();
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    private void write() {
        ByteBuffer chunk = ByteBuffer.allocate(MOST_SENT);
        while (!closed || !outgoing.isEmpty()) {
            if (!outgoing.poll(chunk.clear())) {
                LockSupport.park();
                continue;
            }
            try {
                transport.write(chunk.flip());
            } catch (IOException e) {
                trouble = BadInputException.reason(e); // The reader meets the same failure, and reconnects.
            }
        }
    }

    private void reset() {
        try {
            transport.reset();
        } catch (IOException e) {
            trouble = BadInputException.reason(e);
        }
    }

    /** Sends what is still waiting, within half a second, and frees the port. */
    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(writer);
        try {
            try (transport) {
                writer.join(500);
            }
            // A socket stays bound until the thread that waits on it has woken.
            LockSupport.unpark(reader);
            reader.join(500);
        } catch (IOException e) {
            trouble = BadInputException.reason(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
