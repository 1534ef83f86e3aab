package dev.midge.host.runtime;

import dev.midge.dft.config.Param;
import dev.midge.host.command.Order;
import dev.midge.host.command.Reply;
import dev.midge.host.command.Request;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Status;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Mode;
import dev.midge.host.telemetry.AutopilotBridge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Carries out requests. Nothing but a request to arm ever arms the vehicle. */
public final class CommandHandler implements VehicleCommands {
    private static final long LOOK_EVERY_MILLIS = 10;
    private static final long REQUEST_PATIENCE_NANOS = 300_000_000;

    private final VehicleRuntime loop;
    private final Status status;
    private final OpenDevices devices;
    private final Optional<AutopilotBridge> bridge;
    private final boolean lockstep;
    private boolean arming;
    private boolean gaveUp;
    private boolean quitting;

    /** {@code lockstep} says that a simulator paces the loop. */
    public CommandHandler(
            VehicleRuntime loop,
            Status status,
            OpenDevices devices,
            Optional<AutopilotBridge> bridge,
            boolean lockstep) {
        this.lockstep = lockstep;
        this.bridge = bridge;
        this.loop = loop;
        this.status = status;
        this.devices = devices;
    }

    /** For a loop that drives no device. */
    public static VehicleCommands ofSimulation(Vehicle vehicle, VehicleRuntime loop, Status status) {
        return new CommandHandler(loop, status, new Hardware(vehicle).openNothing(), Optional.empty(), true);
    }

    /** From any thread. It returns once the loop has shown the outcome. */
    public synchronized Reply handle(Request request) {
        switch (request) {
            case ARM -> {
                // Only this explicit order, and never --arm at a start, takes an autopilot that someone else has.
                if (status.mode() == Mode.DISARMED) {
                    bridge.ifPresent(AutopilotBridge::permit);
                }
                // The order joins an arming that is already waiting.
                return prepareArming()
                        ? finishArming(REQUEST_PATIENCE_NANOS)
                        : report(
                                false,
                                status.mode() == Mode.STOPPED ? "disarm it first" : "it is not waiting to be armed");
            }
            case DISARM, STOP -> {
                arming = false;
                loop.order(request == Request.STOP ? Order.STOP : Order.DISARM);
                boolean ticking = awaitTicks();
                devices.energise(false);
                return ticking
                        ? report(!status.moving(), "")
                        : stalled(true, "the order holds from the next tick, if one comes");
            }
            case HOLD, RESUME, RETURN, LAND -> {
                return navigate(request);
            }
            case QUIT -> {
                quitting = !arming && !status.moving();
                if (quitting) {
                    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
                            .execute(loop::stop);
                }
                return report(quitting, quitting ? "ending" : "it does not end while armed; disarm it first");
            }
            default -> {
                return awaitTicks() ? report(true, "") : stalled(false, "the controller ends if that lasts");
            }
        }
    }

    private Reply navigate(Request request) {
        if (!status.navigates() || !status.moving()) {
            return report(false, status.navigates() ? "arm it first" : "it has no sensor of type mission");
        }
        if (direct(Order.valueOf(request.name()))) {
            return report(true, "");
        }
        return awaitTicks()
                ? report(false, "a failsafe overrules that order")
                : stalled(false, "the order holds from the next tick, if one comes");
    }

    @Override
    public synchronized boolean direct(Order order) {
        loop.order(order);
        Action wanted = order == Order.HOLD
                ? Action.HOLD
                : order == Order.RETURN ? Action.RETURN : order == Order.LAND ? Action.LAND : Action.WARN;
        return awaitTicks() && status.task() == wanted;
    }

    @Override
    public void tune(int parameter, float value) {
        loop.change(parameter, value);
    }

    @Override
    public boolean disarm() {
        return handle(Request.DISARM).done();
    }

    @Override
    public synchronized boolean prepareArming() {
        return arming || beginArming();
    }

    @Override
    public List<String> completeArming() {
        return finishArming(REQUEST_PATIENCE_NANOS).lines();
    }

    synchronized boolean beginArming() {
        if (arming || quitting || status.mode() != Mode.DISARMED) {
            return false;
        }
        arming = true;
        devices.energise(true);
        return true;
    }

    /** Once the ESCs are ready. */
    synchronized void orderArming() {
        loop.armWhenReady(arming);
    }

    /** Whether the last arming ran out of time, and was not called off. */
    synchronized boolean gaveUp() {
        return gaveUp;
    }

    /** Waits for the ESCs, and then for at most so long until the checks pass. Any other order calls it off. */
    synchronized Reply finishArming(long patienceNanos) {
        long deadline = System.nanoTime() + devices.armingLeftNanos() + patienceNanos;
        boolean ordered = false;
        while (arming && status.mode() == Mode.DISARMED && System.nanoTime() - deadline < 0) {
            if (!ordered && devices.armingLeftNanos() == 0) {
                ordered = true;
                orderArming();
            }
            pause();
        }
        gaveUp = arming;
        loop.armWhenReady(false);
        awaitTicks();
        arming = false;
        if (!status.moving()) {
            devices.energise(false);
        }
        return report(status.mode() == Mode.ARMED, "");
    }

    /** The mode, and every fault in words. */
    Reply report(boolean done, String remark) {
        List<String> lines =
                new ArrayList<>(List.of(Param.word(status.mode()) + (remark.isEmpty() ? "" : ": " + remark)));
        if (status.moving() && status.task().navigated()) {
            lines.add("  told to " + Param.word(status.task()));
        }
        Stream.concat(status.explain().stream(), devices.troubles().stream()).forEach(line -> lines.add("  " + line));
        bridge.ifPresent(present -> lines.add(
                "  " + (present.trouble().isEmpty() ? present.phase().words() : "autopilot: " + present.trouble())));
        return new Reply(done, lines);
    }

    /** The last tick's mode says nothing of now: the watchdog has the outputs. */
    private Reply stalled(boolean done, String outlook) {
        List<String> lines = new ArrayList<>(List.of(
                "stalled: " + (lockstep ? "the simulator is silent" : "the loop stands still")
                        + ", and the outputs are " + (devices.outputsWork() ? "safe" : "NOT all safe"),
                "  " + outlook));
        devices.troubles().forEach(line -> lines.add("  " + line));
        return new Reply(done && devices.outputsWork(), lines);
    }

    /** Until an order has surely been seen. Returns false where a loop that had started stood still instead. */
    private boolean awaitTicks() {
        long before = status.ticks();
        for (int i = 0; i < 100 && status.ticks() < before + 2; i++) {
            pause();
        }
        return before == 0 || status.ticks() >= before + 2;
    }

    @SuppressWarnings("WaitNotInLoop") // every caller loops; waiting lets other requests in
    private synchronized void pause() {
        try {
            wait(LOOK_EVERY_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
