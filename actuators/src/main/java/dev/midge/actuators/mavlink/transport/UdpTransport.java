package dev.midge.actuators.mavlink.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.jspecify.annotations.Nullable;

/** UDP with one peer. The socket is never connected, since it would then throw whenever the peer is away. */
final class UdpTransport implements Transport {
    /** A listener changes to another sender only when its peer has been silent for so long. */
    private static final long LOYALTY_NANOS = 1_000_000_000;

    private final DatagramChannel channel = DatagramChannel.open();
    private final boolean listening;
    private volatile @Nullable SocketAddress peer;
    private long heardNanos;

    UdpTransport(InetSocketAddress address, boolean listening) throws IOException {
        this.listening = listening;
        peer = listening ? null : address;
        boolean local = address.getAddress().isLoopbackAddress();
        channel.bind(listening ? address : local ? new InetSocketAddress(address.getAddress(), 0) : null);
    }

    @Override
    public boolean read(ByteBuffer into) throws IOException {
        int start = into.position();
        SocketAddress sender = channel.receive(into);
        if (listening && (peer == null || System.nanoTime() - heardNanos > LOYALTY_NANOS)) {
            peer = sender;
        }
        if (sender.equals(peer)) {
            heardNanos = System.nanoTime();
        } else {
            into.position(start);
        }
        return true;
    }

    @Override
    public void write(ByteBuffer from) throws IOException {
        SocketAddress to = peer;
        if (to != null) {
            channel.send(from, to);
        }
    }

    @Override
    public void reset() {}

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
