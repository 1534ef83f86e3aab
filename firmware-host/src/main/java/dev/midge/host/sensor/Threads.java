package dev.midge.host.sensor;

import org.tinylog.Logger;

/** Starts the threads that work beside the loop. */
public final class Threads {
    private static volatile boolean failed;

    private Threads() {}

    /** From now on, an exception that ends any thread of this process is logged, and counts for {@link #failed}. */
    public static void reportFailures() {
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> {
            failed = true;
            Logger.error(e, "the thread {} has ended with {}", thread.getName(), e);
        });
    }

    /** Whether that has happened. */
    public static boolean failed() {
        return failed;
    }

    /** One that does not keep the process alive. */
    public static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Waits at most a second for one to end. */
    public static void join(Thread thread) {
        join(thread, 1000);
    }

    /** Waits at most so long. */
    public static void join(Thread thread, long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
