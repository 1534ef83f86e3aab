package dev.midge.sim.fault;

import dev.midge.actuators.mavlink.codec.Frames;
import dev.midge.actuators.mavlink.transport.ByteQueue;
import dev.midge.actuators.mavlink.transport.Wire;
import dev.midge.dft.math.Noise;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongSupplier;

/** Loses, delays and corrupts the MAVLink messages on a wire, one by one and in both directions. */
public final class FaultyWire implements Wire {
    private static final long LONGEST_WAIT_NANOS = 1_000_000;

    private final Wire wire;
    private final Injection[] faults;
    private final LongSupplier schedule;
    private final LongSupplier clock;
    private final Lane outgoing;
    private final Lane incoming;
    private final ByteBuffer chunk = ByteBuffer.allocate(MOST_RECEIVED);

    /** {@code schedule} is the time that faults start and end by, and {@code clock} the time that delays pass in. */
    public FaultyWire(Wire wire, List<Injection> faults, long seed, LongSupplier schedule, LongSupplier clock) {
        this.wire = wire;
        this.faults = faults.toArray(Injection[]::new);
        this.schedule = schedule;
        this.clock = clock;
        outgoing = new Lane(new Noise(seed, 3000));
        incoming = new Lane(new Noise(seed, 3001));
    }

    @Override
    public void send(ByteBuffer bytes) {
        if (Injection.active(faults, Injection.Kind.DEAF, schedule.getAsLong()) == null) {
            outgoing.add(bytes);
        }
        release();
    }

    @Override
    public boolean receive(ByteBuffer into) {
        release();
        while (wire.receive(chunk.clear())) {
            incoming.add(chunk.flip());
        }
        return incoming.take(into);
    }

    @Override
    public void await(long nanos) {
        wire.await(Math.min(nanos, LONGEST_WAIT_NANOS));
    }

    @Override
    public String trouble() {
        return wire.trouble();
    }

    @Override
    public void close() {
        wire.close();
    }

    private void release() {
        while (outgoing.take(chunk.clear())) {
            wire.send(chunk.flip());
        }
    }

    /** One direction: a queue of messages, each after the time at which it is due. */
    private final class Lane {
        private final Noise noise;
        private final ByteQueue queue = new ByteQueue(1 << 20);
        private final ByteBuffer entry = ByteBuffer.allocate(Long.BYTES + MOST_RECEIVED);
        private final ByteBuffer head = ByteBuffer.allocate(Long.BYTES + MOST_RECEIVED);

        Lane(Noise noise) {
            this.noise = noise;
        }

        void add(ByteBuffer bytes) {
            int at = 0;
            do {
                int length = at == bytes.limit() ? 0 : Frames.length(bytes.array(), at, bytes.limit());
                length = length == Frames.NO_FRAME ? 1 : Math.min(length, bytes.limit() - at);
                Injection delay = Injection.active(faults, Injection.Kind.DELAY, schedule.getAsLong());
                entry.clear()
                        .putLong(clock.getAsLong() + (delay == null ? 0 : delay.delayNanos()))
                        .put(bytes.array(), at, length)
                        .flip();
                if (length > 0 && strikes(Injection.Kind.CORRUPTION)) {
                    int bit = (int) (noise.uniform() * 8 * length);
                    entry.array()[Long.BYTES + bit / 8] ^= (byte) (1 << bit % 8);
                }
                if (length == 0 || !strikes(Injection.Kind.LOSS)) {
                    queue.offer(entry);
                }
                at += length;
            } while (at < bytes.limit());
        }

        private boolean strikes(Injection.Kind kind) {
            Injection fault = Injection.active(faults, kind, schedule.getAsLong());
            return fault != null && noise.uniform() < fault.amount();
        }

        boolean take(ByteBuffer into) {
            if ((head.position() == 0 && !queue.poll(head)) || head.getLong(0) > clock.getAsLong()) {
                return false;
            }
            into.put(head.array(), Long.BYTES, head.position() - Long.BYTES);
            head.clear();
            return true;
        }
    }
}
