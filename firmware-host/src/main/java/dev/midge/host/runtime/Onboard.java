package dev.midge.host.runtime;

import dev.midge.dft.engine.Blueprint;
import dev.midge.host.command.ControlSocket;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Status;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.log.write.Recorder;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.SensorThread;
import dev.midge.host.sensor.Threads;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.host.telemetry.AutopilotBridge;
import dev.midge.host.telemetry.HilClient;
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

    /** An autopilot that has just been switched on takes most of a minute to know where it is. */
    private static final long AUTOPILOT_PATIENCE_NANOS = 120_000_000_000L;

    private static final long HOPELESS_NANOS = 5_000_000_000L;

    private final Controller controller;
    private final Parts parts;
    private final Consumer<String> notes;
    private final Status status;
    private final Clock clock = Clock.monotonic();
    private final boolean lockstep;
    private final Watchdog watchdog;
    private final VehicleRuntime loop;
    private final CommandHandler operator;
    private volatile boolean over;

    /** What a run is made of, beside its controller. With {@code hil}, the rig has at most motors. The worlds {@code beside} sense after it. */
    public record Parts(
            OpenDevices devices,
            OutsideGuard guard,
            Optional<Recorder> recorder,
            Optional<AutopilotBridge> bridge,
            Optional<HilClient> hil,
            List<VehicleIo> beside,
            List<TickListener> listeners) {}

    /** Starts nothing yet. {@code notes} hears what the person at the vehicle should know. */
    public Onboard(Controller controller, Parts parts, Consumer<String> notes) {
        this.controller = controller;
        this.parts = parts;
        this.notes = notes;
        status = new Status(controller);
        lockstep = parts.hil().filter(HilClient::lockstep).isPresent();
        // The watchdog keeps real time, so only what is real goes behind it.
        VehicleIo real = parts.bridge()
                .filter(any -> parts.hil().isEmpty())
                .map(parts.devices()::and)
                .orElse(parts.devices());
        watchdog = new Watchdog(
                controller.vehicle(),
                real,
                clock,
                parts.guard()::beat,
                parts.devices().heartbeatPin());
        VehicleIo world = parts.hil()
                .map(hil -> parts.bridge().map(hil::and).orElse(hil).and(watchdog))
                .orElse(watchdog);
        List<TickListener> listeners = new ArrayList<>(parts.listeners());
        parts.recorder().ifPresent(recorder -> listeners.add(lockstep ? recorder.writingInStep() : recorder));
        listeners.add(status);
        loop = new VehicleRuntime(
                controller,
                parts.beside().stream().reduce(world, VehicleIo::and),
                lockstep ? new VirtualClock() : clock,
                listeners);
        operator = new CommandHandler(loop, status, parts.devices(), parts.bridge(), lockstep);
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

    /** The loop. */
    public VehicleRuntime loop() {
        return loop;
    }

    /** Who carries out requests. */
    public CommandHandler operator() {
        return operator;
    }

    /** Makes {@link #run} return, from any thread. */
    public void stop() {
        over = true;
        loop.stop();
    }

    /** Runs the loop on the calling thread. Returns false where it was to arm and could not, or did not end well. */
    public boolean run(boolean arm, long durationNanos, Optional<ControlSocket> control) {
        boolean arming = arm && operator.beginArming();
        control.ifPresent(socket -> socket.serve(operator::handle));
        // The ESCs arm before the first frame, so that a recording or a duration loses nothing to them.
        while (arming && !over && parts.devices().armingLeftNanos() > 0) {
            LockSupport.parkNanos(Watchdog.PERIOD_NANOS);
        }
        Thread watcher = startThreads();
        if (arming) {
            operator.orderArming();
            Threads.start("midge-arming", this::armAtStart);
        }
        try {
            // The guard starts its clock at the first heartbeat, which must come before any motor can turn.
            parts.guard().beat();
            loop.run(durationNanos);
        } finally {
            over = true;
            Threads.join(watcher);
        }
        boolean released = release();
        if (arming && !status.everArmed()) {
            operator.report(false, "could not arm").lines().forEach(notes);
            return false;
        }
        return released && status.mode() != Mode.STOPPED;
    }

    private Thread startThreads() {
        if (!lockstep) {
            Stream.concat(RealTime.checkHeap().stream(), RealTime.forLoop().stream())
                    .forEach(notes);
            parts.recorder().ifPresent(Recorder::start);
        }
        Thread loopThread = Thread.currentThread();
        CompletableFuture<Void> watching = new CompletableFuture<>();
        Thread watcher = Threads.start("midge-watchdog", () -> watch(loopThread, watching));
        // Emptying the young generation now leaves room for a great many status lines.
        System.gc();
        watching.join();
        parts.devices().sources().forEach(source -> source.start(clock));
        Threads.start("midge-reporter", this::report);
        return watcher;
    }

    private boolean release() {
        boolean confirmed = parts.hil().isPresent()
                || parts.bridge()
                        .map(bridge -> bridge.release(clock, parts.guard()::beat))
                        .orElse(true);
        parts.bridge().ifPresent(bridge -> bridge.tell(notes));
        if (!confirmed) {
            notes.accept("the autopilot did NOT confirm that it holds; take over");
        }
        return confirmed;
    }

    private void armAtStart() {
        operator.finishArming(parts.bridge().isPresent() ? AUTOPILOT_PATIENCE_NANOS : ARMING_PATIENCE_NANOS);
        if (!status.everArmed() && operator.gaveUp()) {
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
            stalledRounds = watchdog.check() == 0 || status.ticks() == 0 || lockstep ? 0 : stalledRounds + 1;
            if (stalledRounds > HOPELESS_NANOS / Watchdog.PERIOD_NANOS) {
                String why = "the loop hung for 5 s in "
                        + Stream.of(loopThread.getStackTrace()).limit(3).toList() + "; outputs are safe";
                notes.accept(why);
                parts.recorder().ifPresent(log -> log.closeWith(why));
                Runtime.getRuntime().halt(1);
            }
            LockSupport.parkNanos(Watchdog.PERIOD_NANOS);
        }
    }

    /** Speaks only when something has changed, since words allocate. */
    private void report() {
        Mode mode = Mode.DISARMED;
        int faults = 0;
        Optional<Recorder> watched = parts.recorder();
        List<SensorThread> sources = parts.devices().sources();
        while (!over) {
            if (parts.bridge().isPresent()) {
                parts.bridge().get().tell(notes);
            }
            if (status.mode() != mode || (mode != Mode.DISARMED && (status.faults() & ~faults) != 0)) {
                mode = status.mode();
                operator.report(true, "").lines().forEach(notes);
            }
            faults = status.faults();
            if (watched.isPresent() && watched.get().troubled()) {
                notes.accept("the log is failing, and control goes on: "
                        + watched.get().trouble());
                watched = Optional.empty();
            }
            for (int i = 0; i < sources.size(); i++) {
                sources.get(i).unstick(clock.nanos());
            }
            LockSupport.parkNanos(controller.vehicle().stepNanos() + Watchdog.PERIOD_NANOS);
        }
    }
}
