package dev.midge.host.onboard;

import dev.midge.dft.engine.Blueprint;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.host.hardware.Rig;
import dev.midge.host.loop.Clock;
import dev.midge.host.loop.Loop;
import dev.midge.host.loop.Status;
import dev.midge.host.loop.TickListener;
import dev.midge.host.loop.World;
import dev.midge.host.record.Recorder;
import dev.midge.host.safety.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs a warmed-up controller on open hardware, with all that watches over it. */
public final class Onboard {
    /** A longer step would leave the watchdog no time to stop the motors. */
    private static final long LONGEST_STEP_NANOS = 100_000_000;

    private static final long ARMING_PATIENCE_NANOS = 10_000_000_000L;
    private static final long HOPELESS_NANOS = 5_000_000_000L;

    private final Controller controller;
    private final Rig rig;
    private final Consumer<String> notes;
    private final OutsideGuard guard;
    private final Optional<Recorder> recorder;
    private final Status status;
    private final Clock clock = Clock.monotonic();
    private final Watchdog watchdog;
    private final Loop loop;
    private final Operator operator;
    private volatile boolean over;
    private volatile boolean armingFailed;

    /** What a run is made of, beside its controller and rig. {@code world} is the rig, or something round it. */
    public record Parts(World world, OutsideGuard guard, Optional<Recorder> recorder, List<TickListener> listeners) {}

    /** Starts nothing yet. {@code notes} hears what the person at the vehicle should know. */
    public Onboard(Controller controller, Rig rig, Parts parts, Consumer<String> notes) {
        this.controller = controller;
        this.rig = rig;
        this.notes = notes;
        guard = parts.guard();
        recorder = parts.recorder();
        status = new Status(controller);
        watchdog = new Watchdog(
                controller.vehicle(),
                parts.world(),
                clock,
                guard::beat,
                rig.board().heartbeatPin());
        List<TickListener> listeners = new ArrayList<>(parts.listeners());
        recorder.ifPresent(listeners::add);
        listeners.add(status);
        loop = new Loop(controller, watchdog, clock, listeners);
        operator = new Operator(loop, status, rig);
    }

    /** Refuses a vehicle that cannot be run safely in real time. */
    public static void check(Vehicle vehicle) {
        if (vehicle.stepNanos() > LONGEST_STEP_NANOS) {
            throw vehicle.settings()
                    .problem(
                            Blueprint.STEP, "must be at most 100ms on hardware, so that a hung loop is caught in time");
        }
    }

    /** The loop's latest tick. */
    public Status status() {
        return status;
    }

    /** Makes {@link #run} return, from any thread. */
    public void stop() {
        over = true;
        loop.stop();
    }

    /** Runs the loop on the calling thread. Returns false where it was to arm and could not, or ended stopped. */
    public boolean run(boolean arm, long durationNanos, Optional<ControlSocket> control) {
        boolean arming = arm && operator.beginArming();
        control.ifPresent(socket -> socket.serve(operator::handle));
        // The ESCs arm before the first frame, so that a recording or a duration loses nothing to them.
        while (arming && !over && rig.armingLeftNanos() > 0) {
            LockSupport.parkNanos(Watchdog.PERIOD_NANOS);
        }
        Stream.concat(RealTime.checkHeap().stream(), RealTime.forLoop().stream())
                .forEach(notes);
        Thread loopThread = Thread.currentThread();
        CompletableFuture<Void> watching = new CompletableFuture<>();
        Thread watcher = Threads.start("midge-watchdog", () -> watch(loopThread, watching));
        // Emptying the young generation now leaves room for a great many status lines.
        System.gc();
        watching.join();
        recorder.ifPresent(Recorder::start);
        rig.sources().forEach(source -> source.start(clock));
        Threads.start("midge-reporter", this::report);
        armingFailed = arming;
        if (arming) {
            Threads.start("midge-arming", this::armAtStart);
        }
        try {
            // The guard starts its clock at the first heartbeat, which must come before any motor can turn.
            guard.beat();
            loop.run(durationNanos);
        } finally {
            over = true;
            join(watcher);
        }
        if (armingFailed && status.mode() == Mode.DISARMED) {
            operator.report(false, "could not arm").lines().forEach(notes);
            return false;
        }
        return status.mode() != Mode.STOPPED;
    }

    private void armAtStart() {
        armingFailed = !operator.finishArming(ARMING_PATIENCE_NANOS).done();
        if (armingFailed && status.mode() == Mode.DISARMED) {
            loop.stop();
        }
    }

    /** A loop that hangs for good would never close its log, so this does, and ends the process. */
    private void watch(Thread loopThread, CompletableFuture<Void> watching) {
        RealTime.forThisThread(RealTime.WATCHDOG);
        watching.complete(null);
        int stalledRounds = 0;
        while (!over) {
            // Counting rounds, not time, keeps a freeze of the whole process from looking like a hang of the loop.
            stalledRounds = watchdog.check() == 0 || status.ticks() == 0 ? 0 : stalledRounds + 1;
            if (stalledRounds > HOPELESS_NANOS / Watchdog.PERIOD_NANOS) {
                String why = "the loop hung for 5 s in "
                        + Stream.of(loopThread.getStackTrace()).limit(3).toList() + "; outputs are safe";
                notes.accept(why);
                recorder.ifPresent(log -> log.closeWith(why));
                Runtime.getRuntime().halt(1);
            }
            LockSupport.parkNanos(Watchdog.PERIOD_NANOS);
        }
    }

    /** Speaks only when something has changed, since words allocate. */
    private void report() {
        Mode mode = Mode.DISARMED;
        int faults = 0;
        boolean logTroubled = false;
        while (!over) {
            if (status.mode() != mode || (mode != Mode.DISARMED && (status.faults() & ~faults) != 0)) {
                mode = status.mode();
                operator.report(true, "").lines().forEach(notes);
            }
            faults = status.faults();
            if (!logTroubled && recorder.isPresent() && recorder.get().troubled()) {
                logTroubled = true;
                notes.accept("the log is failing, and control goes on: "
                        + recorder.get().trouble());
            }
            for (int i = 0; i < rig.sources().size(); i++) {
                rig.sources().get(i).unstick(clock.nanos());
            }
            LockSupport.parkNanos(controller.vehicle().stepNanos() + Watchdog.PERIOD_NANOS);
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
