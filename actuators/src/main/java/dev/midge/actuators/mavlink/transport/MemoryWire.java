package dev.midge.actuators.mavlink.transport;

import java.nio.ByteBuffer;

/** One end of a wire inside this process. */
public record MemoryWire(ByteQueue outgoing, ByteQueue incoming) implements Wire {
    private static final int CAPACITY = 1 << 16;

    /** A new wire. */
    public MemoryWire() {
        this(new ByteQueue(CAPACITY), new ByteQueue(CAPACITY));
    }

    /** Its other end. */
    public MemoryWire far() {
        return new MemoryWire(/* outgoing= */ incoming, /* incoming= */ outgoing);
    }

    @Override
    public void send(ByteBuffer chunk) {
        outgoing.offer(chunk);
    }

    @Override
    public boolean receive(ByteBuffer into) {
        return incoming.poll(into);
    }
}
