package dev.midge.host.sensor;

/** Starts the threads that work beside the loop. */
public final class Threads {
    private Threads() {}

    /** One that does not keep the process alive. */
    public static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Waits at most a second for one to end. */
    public static void join(Thread thread) {
        try {
            thread.join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
