package dev.midge.actuators.mavlink.transport;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** TCP with one peer at a time, as the client or as the server. */
final class TcpTransport implements Transport {
    private static final int CONNECT_MILLIS = 2000;

    private final InetSocketAddress address;
    private final @Nullable ServerSocketChannel server;
    private volatile @Nullable SocketChannel connection;

    TcpTransport(InetSocketAddress address, boolean listening) throws IOException {
        this.address = address;
        server = listening ? ServerSocketChannel.open() : null;
        if (server != null) {
            server.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address);
        }
    }

    @Override
    public boolean read(ByteBuffer into) throws IOException {
        SocketChannel channel = connection;
        if (channel == null) {
            channel = connect();
            connection = channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        }
        if (channel.read(into) < 0) {
            throw new EOFException("the other end closed the connection");
        }
        return false;
    }

    private SocketChannel connect() throws IOException {
        if (server != null) {
            return server.accept();
        }
        SocketChannel channel = SocketChannel.open();
        try {
            channel.socket().connect(address, CONNECT_MILLIS);
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public void write(ByteBuffer from) throws IOException {
        SocketChannel channel = connection;
        while (channel != null && from.hasRemaining()) {
            channel.write(from);
        }
    }

    @Override
    public void reset() throws IOException {
        SocketChannel channel = connection;
        connection = null;
        if (channel != null) {
            channel.close();
        }
    }

    @Override
    public void close() throws IOException {
        try (server) {
            reset();
        }
    }
}
