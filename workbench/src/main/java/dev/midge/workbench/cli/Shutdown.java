package dev.midge.workbench.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into a request to stop, so that a command ends in order and with its own exit status. */
final class Shutdown {
    private static final long PATIENCE_SECONDS = 10;
    private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();

    private Shutdown() {}

    static void onSignal(Runnable stop) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stop.run();
            Runtime.getRuntime()
                    .halt(STATUS.completeOnTimeout(Main.FAILED, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }));
    }

    static void exit(int status) {
        STATUS.complete(status);
        System.exit(status);
    }
}
