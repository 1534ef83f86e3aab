package dev.midge.dft.engine;

import dev.midge.dft.math.Noise;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Every array that carries something from one tick to the next. Saving and restoring it repeats a run exactly. */
public final class State {
    private final List<float[]> floats = new ArrayList<>();
    private final List<long[]> longs = new ArrayList<>();
    private int bytes;
    private long layout;
    private Runnable settle = () -> {};

    /** Sets what must be waited for before the arrays may be read or written from outside a step. */
    void beforeAccess(Runnable wait) {
        settle = wait;
    }

    /** Makes an array part of the state. Call it while building. */
    public float[] keep(float[] array) {
        floats.add(array);
        bytes += array.length * Float.BYTES;
        layout = Noise.mix(layout + 1 + 2L * array.length);
        return array;
    }

    /** Makes an array part of the state. Call it while building. */
    public long[] keep(long[] array) {
        longs.add(array);
        bytes += array.length * Long.BYTES;
        layout = Noise.mix(layout + 2L * array.length);
        return array;
    }

    /** The size of a saved state. */
    public int bytes() {
        return bytes;
    }

    /** A hash of the arrays' sizes and order. A saved state fits only where this is the same. */
    public long layout() {
        return layout;
    }

    /** Appends the state to a buffer, without allocating. */
    public void save(ByteBuffer to) {
        settle.run();
        for (int i = 0; i < longs.size(); i++) {
            for (long value : longs.get(i)) {
                to.putLong(value);
            }
        }
        for (int i = 0; i < floats.size(); i++) {
            for (float value : floats.get(i)) {
                to.putFloat(value);
            }
        }
    }

    /** Takes the state from a buffer, without allocating. */
    public void restore(ByteBuffer from) {
        settle.run();
        for (int i = 0; i < longs.size(); i++) {
            long[] array = longs.get(i);
            for (int j = 0; j < array.length; j++) {
                array[j] = from.getLong();
            }
        }
        for (int i = 0; i < floats.size(); i++) {
            float[] array = floats.get(i);
            for (int j = 0; j < array.length; j++) {
                array[j] = from.getFloat();
            }
        }
    }

    /** A copy of the state, ready for {@link #restore}. */
    public ByteBuffer snapshot() {
        ByteBuffer copy = ByteBuffer.allocate(bytes);
        save(copy);
        return copy.flip();
    }
}
