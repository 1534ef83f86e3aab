package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.transport.ByteQueue;
import dev.midge.actuators.mavlink.transport.Wire;
import dev.midge.dft.signal.Signal;
import java.nio.ByteBuffer;

/** Carries the traffic of a simulated autopilot inside the HIL link, a tick's worth at a time, so that lockstep covers it too. */
public final class AutopilotTunnel implements Wire {
    private static final int STREAM = 255;

    private final ByteBuffer outgoing = ByteBuffer.allocate(MOST_RECEIVED);
    private final EncapsulatedData blob = new EncapsulatedData(MOST_RECEIVED);
    private final ByteBuffer whole = ByteBuffer.wrap(blob.bytes);
    private final ByteQueue incoming = new ByteQueue(8 * MOST_RECEIVED);
    private long deliveredNanos = Signal.NEVER;

    /** An empty tunnel. */
    public AutopilotTunnel() {}

    @Override
    public void send(ByteBuffer chunk) {
        if (outgoing.remaining() >= chunk.limit()) {
            outgoing.put(chunk.array(), 0, chunk.limit());
        }
    }

    @Override
    public boolean receive(ByteBuffer into) {
        return incoming.poll(into);
    }

    /** Forgets what was sent in the last tick. */
    public void clear() {
        outgoing.clear();
    }

    /** Sends this tick's bytes, again if need be. Returns whether there are any. */
    public boolean ship(Link link, int component, long stampNanos) {
        EncapsulatedData.send(link, component, STREAM, stampNanos, outgoing.array(), outgoing.position());
        return outgoing.position() > 0;
    }

    /** Takes a message if it is the tunnel's. */
    public void take(Message message) {
        if (message.is(EncapsulatedData.TYPE) && EncapsulatedData.stream(message) == STREAM && blob.add(message)) {
            incoming.offer(whole.limit(blob.length()));
            deliveredNanos = blob.stampNanos();
        }
    }

    /** Whether the bytes of the tick at this time have all arrived. */
    public boolean has(long stampNanos) {
        return deliveredNanos == stampNanos;
    }
}
