package dev.midge.workbench.cli;

import dev.midge.dft.config.Param;
import dev.midge.host.loop.Loop;
import dev.midge.host.record.Recorder;
import dev.midge.host.safety.Mode;
import dev.midge.host.safety.Order;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Stands in for the person at the vehicle: arms it once if asked to, and reports each change of mode and any trouble with the log. */
final class Operator implements Runnable {
    private static final long LOOK_EVERY_NANOS = 20_000_000;
    private static final long ARMING_PATIENCE_NANOS = 10_000_000_000L;

    private final Loop loop;
    private final Status status;
    private boolean arming;
    private Optional<Recorder> watched;

    Operator(Loop loop, Status status, boolean arm, Optional<Recorder> recorder) {
        this.watched = recorder;
        this.loop = loop;
        this.status = status;
        this.arming = arm;
    }

    @Override
    public void run() {
        Mode reported = Mode.DISARMED;
        while (true) {
            Mode mode = status.mode();
            if (mode != reported) {
                reported = mode;
                arming = false;
                Console.note(Param.word(mode) + (status.faults() == 0 ? "" : ": " + Status.describe(status.faults())));
            }
            if (watched.isPresent() && watched.get().troubled()) {
                Console.note("the log is failing, and control goes on: "
                        + watched.get().trouble());
                watched = Optional.empty();
            }
            if (arming && status.timeNanos() > ARMING_PATIENCE_NANOS) {
                loop.stop();
                return;
            }
            if (arming) {
                loop.order(Order.ARM);
            }
            LockSupport.parkNanos(LOOK_EVERY_NANOS);
        }
    }
}
