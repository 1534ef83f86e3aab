package dev.midge.host.runtime;

import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.host.command.Command;
import dev.midge.host.command.CommandResult;
import dev.midge.host.command.ControlSocket;
import dev.midge.host.control.Status;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.log.write.Recorder;
import dev.midge.host.log.write.Recording;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.SensorType;
import dev.midge.host.sensor.Threads;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.host.telemetry.AutopilotBridge;
import dev.midge.host.telemetry.AutopilotSettings;
import dev.midge.host.telemetry.HilClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tinylog.Logger;

/** Runs a vehicle on a board: on its open devices and its autopilot or simulator, with all that watches over it. */
public final class Onboard implements AutoCloseable {
    /** A longer step would leave the watchdog no time to stop the motors. */
    private static final long LONGEST_STEP_NANOS = 100_000_000;

    private static final long ARMING_PATIENCE_NANOS = 10_000_000_000L;

    /** An autopilot that has just been switched on takes most of a minute to know where it is. */
    private static final long AUTOPILOT_PATIENCE_NANOS = 120_000_000_000L;

    private static final long HOPELESS_NANOS = 5_000_000_000L;

    private final OpenDevices devices;
    private final Optional<HilClient> hil;
    private final Optional<AutopilotBridge> bridge;
    private final OutsideGuard guard;
    private final Clock clock = Clock.monotonic();
    private final boolean lockstep;
    private final Watchdog watchdog;
    private final VehicleRuntime runtime;
    private final Status status;
    private final OrderReplies replies;
    private final Optional<HomeFile> home;
    private Optional<Recorder> recorder = Optional.empty();
    private volatile boolean over;
    private boolean leftSafe;

    /** Connects to any autopilot. With {@code hil}, the devices are at most motors. */
    public Onboard(Vehicle vehicle, OpenDevices devices, Optional<HilClient> hil, Path guardScript) {
        this.devices = devices;
        this.hil = hil;
        guard = new OutsideGuard(guardScript);
        lockstep = hil.filter(HilClient::lockstep).isPresent();
        bridge = AutopilotSettings.of(vehicle)
                .map(settings -> new AutopilotBridge(
                        settings,
                        hil.map(client -> settings.over(client.tunnel())).orElseGet(settings::connect)));
        // The watchdog keeps real time, so only what is real goes behind it.
        VehicleIo real = bridge.filter(any -> hil.isEmpty()).map(devices::and).orElse(devices);
        watchdog = new Watchdog(vehicle, real, clock, !lockstep, guard::beat, devices.heartbeatPin());
        VehicleIo all = hil.map(client -> bridge.map(client::and).orElse(client).and(watchdog))
                .orElse(watchdog);
        runtime = new VehicleRuntime(vehicle, all, all, lockstep ? new VirtualClock() : clock);
        status = runtime.status();
        home = runtime.keepHome(hil.isPresent()
                        || vehicle.indexOf(SensorType.GPS)
                                .filter(gps -> vehicle.viaAutopilot(
                                        vehicle.sensors().get(gps).name()))
                                .isPresent())
                .filter(any -> hil.isEmpty())
                .map(keeper -> new HomeFile(HomeFile.USUAL, keeper));
        replies = new OrderReplies(runtime, all, lockstep);
    }

    /** Refuses a vehicle that cannot be run safely in real time. */
    public static void check(Vehicle vehicle) {
        if (vehicle.stepNanos() > LONGEST_STEP_NANOS) {
            throw vehicle.settings()
                    .problem(
                            Blueprint.STEP, "must be at most 100ms on hardware, so that a hung loop is caught in time");
        }
    }

    /** The assembly, for a mission, services and listeners. */
    public VehicleRuntime runtime() {
        return runtime;
    }

    /** The link to the autopilot or the simulator. */
    public Optional<Link> link() {
        return bridge.map(AutopilotBridge::link).or(() -> hil.map(HilClient::link));
    }

    /** Records the flight, and that link. */
    public void record(Recording recording) {
        runtime.record(recording, lockstep);
        link().ifPresent(link -> recording.tap(link, Recording::wallMicros, lockstep));
        recorder = Optional.of(recording.recorder());
    }

    /** Makes {@link #run} return, from any thread. */
    public void stop() {
        over = true;
        runtime.stop();
    }

    /** Warms up, and runs the loop on the calling thread. Returns false where it was to arm and could not, or did not end well. */
    public boolean run(boolean arm, KernelChoice kernels, long durationNanos, Optional<ControlSocket> control) {
        guard.start(devices.board().plan());
        devices.energise(arm);
        runtime.controller().warmUp(kernels, Logger::warn);
        Logger.info(
                "ready, on {} kernels{}",
                runtime.controller().brain().kernels().name(),
                arm ? "" : "; disarmed until 'midge order arm'");
        if (arm) {
            Command arming = runtime.arm(bridge.isPresent() ? AUTOPILOT_PATIENCE_NANOS : ARMING_PATIENCE_NANOS);
            runtime.add(inputs -> arming.answer() != CommandResult.CHECKS_FAILED || status.everArmed());
        }
        int own = runtime.commands().unanswered();
        control.ifPresent(socket -> socket.serve(replies::handle));
        // The ESCs arm before the first frame, so that a recording or a duration loses nothing to them.
        while (arm
                && !over
                && devices.armingLeftNanos() > 0
                && runtime.commands().unanswered() == own) {
            LockSupport.parkNanos(Watchdog.PERIOD_NANOS);
        }
        // The guard starts its clock at the first heartbeat, which must come before any motor can turn.
        Thread watcher = startThreads();
        try {
            runtime.run(durationNanos);
        } finally {
            over = true;
            Threads.join(watcher);
        }
        boolean released = release();
        if (settle()) {
            guard.dismiss();
            leftSafe = released;
        }
        home.ifPresent(file -> file.update(clock.nanos()));
        if (arm && !status.everArmed()) {
            replies.report(false, "could not arm").lines().forEach(Logger::error);
            return false;
        }
        return released && status.mode() != Mode.STOPPED;
    }

    private Thread startThreads() {
        if (!lockstep) {
            RealTime.checkHeap().ifPresent(Logger::warn);
            RealTime.forLoop().ifPresent(Logger::warn);
        }
        Thread loopThread = Thread.currentThread();
        // Emptying the young generation now leaves room for a great many status lines.
        System.gc();
        CompletableFuture<Void> watching = new CompletableFuture<>();
        Thread watcher = Threads.start("midge-watchdog", () -> watch(loopThread, watching));
        watching.join();
        devices.sources().forEach(source -> source.start(clock));
        Threads.start("midge-reporter", this::report);
        return watcher;
    }

    /** A chip's thread gets a moment to write the safe outputs. */
    private boolean settle() {
        for (int i = 0; i < 25 && !devices.atRest(); i++) {
            devices.board().supervise();
            guard.beat();
            LockSupport.parkNanos(Watchdog.PERIOD_NANOS);
        }
        return devices.atRest();
    }

    /** After the run: whether the devices were left at their safe values, and any autopilot has confirmed its stop. */
    public boolean leftSafe() {
        return leftSafe;
    }

    /** A line for each device, and for any autopilot, that a person should know about. */
    public List<String> troubles() {
        return watchdog.troubles();
    }

    private boolean release() {
        boolean confirmed = hil.isPresent()
                || bridge.map(autopilot -> autopilot.release(clock, guard::beat))
                        .orElse(true);
        bridge.ifPresent(autopilot -> autopilot.tell(Logger::info));
        if (!confirmed) {
            Logger.error("the autopilot did NOT confirm that it holds; take over");
        }
        return confirmed;
    }

    private void watch(Thread loopThread, CompletableFuture<Void> watching) {
        RealTime.forThisThread(RealTime.WATCHDOG);
        guard.beat();
        watching.complete(null);
        long stalledRounds = 0;
        while (!over) {
            devices.board().supervise();
            // Counting rounds, not time, keeps a freeze of the whole process from looking like a hang of the loop.
            stalledRounds = watchdog.check() == 0 || status.ticks() == 0 || lockstep ? 0 : stalledRounds + 1;
            if (stalledRounds == HOPELESS_NANOS / Watchdog.PERIOD_NANOS) {
                Threads.start("midge-giving-up", () -> giveUp(loopThread));
            }
            LockSupport.parkNanos(Watchdog.PERIOD_NANOS);
        }
    }

    /** A loop that hangs for good would never close its log, so this does, and ends the process. */
    private void giveUp(Thread loopThread) {
        stop();
        String why = "the loop hung for 5 s in "
                + Stream.of(loopThread.getStackTrace()).limit(3).toList() + "; outputs are safe";
        Logger.error(why);
        recorder.ifPresent(log -> log.closeWith(why));
        TextLog.close();
        Runtime.getRuntime().halt(1);
    }

    /** Speaks only when something has changed, since words allocate. */
    private void report() {
        Mode mode = Mode.DISARMED;
        int faults = 0;
        Optional<Recorder> watched = recorder;
        Consumer<String> notes = Logger::info;
        long safeNanos = 0;
        while (!over) {
            if (home.isPresent()) {
                home.get().update(clock.nanos());
            }
            if (status.moving() || status.safe() || status.ticks() == 0) {
                safeNanos = clock.nanos();
            } else if (clock.nanos() - safeNanos > CommandHandler.HALT_PATIENCE_NANOS) {
                safeNanos = clock.nanos();
                replies.report(false, CommandResult.NOT_SAFE.words()).lines().forEach(Logger::error);
            }
            if (bridge.isPresent()) {
                bridge.get().tell(notes);
            }
            if (status.mode() != mode || (mode != Mode.DISARMED && (status.faults() & ~faults) != 0)) {
                mode = status.mode();
                replies.report(true, "")
                        .lines()
                        .forEach(mode == Mode.DISARMED || status.faults() == 0 ? notes : Logger::warn);
            }
            faults = status.faults();
            if (watched.isPresent() && watched.get().troubled()) {
                Logger.warn(
                        "the log is failing, and control goes on: {}",
                        watched.get().trouble());
                watched = Optional.empty();
            }
            for (int i = 0; i < devices.sources().size(); i++) {
                devices.sources().get(i).unstick(clock.nanos());
            }
            LockSupport.parkNanos(runtime.controller().vehicle().stepNanos() + Watchdog.PERIOD_NANOS);
        }
    }

    /** Unless the outputs were left safe, the guard has the last word. The devices are left to whoever opened them. */
    @Override
    public void close() {
        guard.close();
        link().ifPresent(link -> link.tap((bytes, at, length) -> {}));
        bridge.ifPresent(AutopilotBridge::close);
        runtime.close();
    }
}
