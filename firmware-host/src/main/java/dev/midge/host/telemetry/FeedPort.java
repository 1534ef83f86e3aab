package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.BadInputException;
import dev.midge.host.sensor.Threads;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a dashboard connects. It lets in one at a time, and outlasts a simulation's restarts. */
public final class FeedPort implements AutoCloseable {
    private final ServerSocketChannel server;
    private final String token;
    private volatile Supplier<String> stopper = () -> "no flight is under way";
    private final AtomicReference<@Nullable SocketChannel> client = new AtomicReference<>();

    /** Listens. Beyond loopback that needs a token. */
    public FeedPort(Url url, Optional<String> token) {
        InetSocketAddress address = FeedProtocol.address(url);
        if (url.exposed() && token.isEmpty()) {
            throw url.place()
                    .problem(
                            url
                                    + " is open to other computers, so anyone there could stop or tune the vehicle; give --token-file");
        }
        this.token = token.orElse("");
        try {
            server = ServerSocketChannel.open()
                    .setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(address);
        } catch (IOException e) {
            throw url.place().problem("cannot listen at " + url + ": " + BadInputException.reason(e));
        }
        Threads.start("midge-feed-port", this::accept);
    }

    /** The port that it has. */
    public int port() {
        return server.socket().getLocalPort();
    }

    /** Whether a dashboard is connected. */
    public boolean connected() {
        return client.get() != null;
    }

    @Nullable
    SocketChannel client() {
        return client.get();
    }

    /** Sets what stops the vehicle. It returns "ok", or why the outputs are not known to be safe. */
    void onStop(Supplier<String> stop) {
        stopper = stop;
    }

    void drop() {
        closeQuietly(client.getAndSet(null));
    }

    private void accept() {
        while (server.isOpen()) {
            SocketChannel next = null;
            try {
                next = server.accept();
                next.socket().setSoTimeout(2000);
                String hello = FeedProtocol.readLine(next.socket());
                boolean stops = hello.startsWith(FeedProtocol.STOP);
                String answer = !stops && !hello.startsWith(FeedProtocol.HELLO)
                        ? "this is the feed of another midge; open it with 'midge dash'"
                        : !token.isEmpty()
                                        && !FeedProtocol.same(
                                                token,
                                                hello.substring(
                                                        (stops ? FeedProtocol.STOP : FeedProtocol.HELLO).length()))
                                ? "the token is wrong or missing; give --token-file"
                                : stops
                                        ? stopper.get()
                                        : connected()
                                                ? "another 'midge dash' is connected; open its page"
                                                : FeedProtocol.WELCOME;
                FeedProtocol.writeLine(next.socket(), answer);
                if (!stops && answer.equals(FeedProtocol.WELCOME)) {
                    next.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
                    client.set(next);
                    next = null;
                }
            } catch (IOException gone) {
                LockSupport.parkNanos(100_000_000);
            }
            closeQuietly(next);
        }
    }

    private static void closeQuietly(@Nullable Closeable channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // Nothing more can be done with it.
        }
    }

    @Override
    public void close() {
        closeQuietly(server);
        drop();
    }
}
