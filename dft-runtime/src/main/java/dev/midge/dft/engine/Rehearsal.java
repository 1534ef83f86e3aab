package dev.midge.dft.engine;

import dev.midge.dft.kernel.ThreadMeter;

/** Repeats a tick until it stops allocating. */
final class Rehearsal {
    private static final long BATCH_NANOS = 100_000_000;
    private static final int BATCH_TICKS = 5000;
    private static final int CLEAN_BATCHES = 2;
    private static final int MOST_BATCHES = 50;

    private Rehearsal() {}

    static boolean settles(Runnable tick) {
        int clean = 0;
        for (int batch = 0; batch < MOST_BATCHES && clean < CLEAN_BATCHES; batch++) {
            long start = System.nanoTime();
            long before = ThreadMeter.allocatedBytes();
            for (int i = 0; i < BATCH_TICKS && System.nanoTime() - start < BATCH_NANOS; i++) {
                tick.run();
            }
            clean = ThreadMeter.allocatedBytes() == before ? clean + 1 : 0;
        }
        return clean == CLEAN_BATCHES;
    }
}
