package dev.midge.dft.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** What a thread has cost so far. */
public final class ThreadMeter {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private ThreadMeter() {}

    /** The bytes of heap that the calling thread has ever allocated. */
    public static long allocatedBytes() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    /** The processor time that the calling thread has used. */
    public static long cpuNanos() {
        return THREADS.getCurrentThreadCpuTime();
    }
}
