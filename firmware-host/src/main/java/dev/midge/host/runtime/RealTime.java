package dev.midge.host.runtime;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Asks the kernel for real-time scheduling, and says in a line where that or a fixed heap is not to be had. */
public final class RealTime {
    /** The loop is below its watchdog, and that is below the outside guard. */
    static final int LOOP = 50;

    static final int WATCHDOG = 60;
    static final int GUARD = 70;

    private RealTime() {}

    /** Gives the calling thread the loop's priority. Returns why not, where that fails. */
    public static Optional<String> forLoop() {
        return forThisThread(LOOP)
                ? Optional.empty()
                : Optional.of("no real-time priority, so ticks may come late; add '" + System.getProperty("user.name")
                        + " - rtprio " + GUARD + "' to /etc/security/limits.conf, or use the packaged service");
    }

    /** Returns a line where the heap can grow or has pages that were never touched. */
    public static Optional<String> checkHeap() {
        var flags = ManagementFactory.getPlatformMXBean(com.sun.management.HotSpotDiagnosticMXBean.class);
        return flags.getVMOption("AlwaysPreTouch").getValue().equals("true")
                        && flags.getVMOption("InitialHeapSize")
                                .getValue()
                                .equals(flags.getVMOption("MaxHeapSize").getValue())
                ? Optional.empty()
                : Optional.of(
                        "the heap is not fixed and pre-touched, so page faults may delay ticks; set its size with MIDGE_HEAP, not -Xmx");
    }

    static boolean forThisThread(int priority) {
        try {
            return raise(
                    Long.parseLong(Files.readSymbolicLink(Path.of("/proc/thread-self"))
                            .getFileName()
                            .toString()),
                    priority);
        } catch (IOException e) {
            return false;
        }
    }

    /** Threads and programs that it starts later do not inherit the priority. */
    static boolean raise(long id, int priority) {
        try {
            Process chrt = new ProcessBuilder(
                            "chrt", "--fifo", "--reset-on-fork", "--pid", Integer.toString(priority), Long.toString(id))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return chrt.onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
