package dev.midge.actuators.mavlink.transport;

import java.nio.ByteBuffer;

/** A queue of byte strings from one thread to one other. When it is full, an offer fails; nobody waits. */
public final class ByteQueue {
    private final byte[] bytes;
    private final ByteBuffer encodedLength = ByteBuffer.allocate(Integer.BYTES);
    private final ByteBuffer decodedLength = ByteBuffer.allocate(Integer.BYTES);
    private volatile long written;
    private volatile long read;

    /** With room for so many bytes; an entry takes four more than its length. */
    public ByteQueue(int capacity) {
        bytes = new byte[capacity];
    }

    /** Queues a heap buffer from 0 to its limit. */
    public boolean offer(ByteBuffer entry) {
        long start = written;
        long end = start + Integer.BYTES + entry.limit();
        if (end - read > bytes.length) {
            return false;
        }
        encodedLength.putInt(0, entry.limit());
        put(start, encodedLength.array(), Integer.BYTES);
        put(start + Integer.BYTES, entry.array(), entry.limit());
        written = end;
        return true;
    }

    /** Appends the oldest entry to a heap buffer that has room for any. Returns false where there is none. */
    public boolean poll(ByteBuffer into) {
        long start = read;
        if (start == written) {
            return false;
        }
        get(start, decodedLength.array(), 0, Integer.BYTES);
        int length = decodedLength.getInt(0);
        get(start + Integer.BYTES, into.array(), into.position(), length);
        into.position(into.position() + length);
        read = start + Integer.BYTES + length;
        return true;
    }

    /** Whether nothing is waiting. */
    public boolean isEmpty() {
        return read == written;
    }

    private void put(long position, byte[] from, int length) {
        int at = (int) (position % bytes.length);
        int first = Math.min(length, bytes.length - at);
        System.arraycopy(from, 0, bytes, at, first);
        System.arraycopy(from, first, bytes, 0, length - first);
    }

    private void get(long position, byte[] to, int offset, int length) {
        int at = (int) (position % bytes.length);
        int first = Math.min(length, bytes.length - at);
        System.arraycopy(bytes, at, to, offset, first);
        System.arraycopy(bytes, 0, to, offset + first, length - first);
    }
}
