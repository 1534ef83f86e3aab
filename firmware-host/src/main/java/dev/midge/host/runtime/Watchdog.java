package dev.midge.host.runtime;

import dev.midge.actuators.board.SysfsFile;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Monitor;
import dev.midge.host.sensor.Clock;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * Stands between the loop and the real devices. When the loop's outputs stop coming, another thread sends the safe ones. That
 * thread also beats for the outside guard and the heartbeat pin, so if it hangs too, they take over.
 */
public final class Watchdog implements VehicleIo {
    /** How often {@link #check} is due. */
    public static final long PERIOD_NANOS = 20_000_000;

    private final VehicleIo io;
    private final Clock clock;
    private final Outputs safe;
    private final long limitNanos;
    private final BooleanSupplier beat;
    private final Optional<SysfsFile> pin;
    private volatile long actedNanos;
    private volatile boolean guardLost;
    private volatile boolean acted;

    /** Whether it has sent the safe outputs for a stall that no tick has heard of yet. */
    private final AtomicBoolean cut = new AtomicBoolean();

    private final boolean realTime;
    private long beats;

    /** {@code beat} tells the outside guard that all is well, and says whether it still answers. Only in {@code realTime} is a stall a fault. */
    public Watchdog(
            Vehicle vehicle,
            VehicleIo io,
            Clock clock,
            boolean realTime,
            BooleanSupplier beat,
            Optional<SysfsFile> pin) {
        this.io = io;
        this.clock = clock;
        this.beat = beat;
        this.realTime = realTime;
        this.pin = pin;
        safe = new Outputs(vehicle);
        limitNanos = vehicle.stepNanos() + Monitor.STALL_NANOS;
        actedNanos = clock.nanos();
    }

    @Override
    public boolean sense(Inputs inputs) {
        inputs.alarm(Fault.GUARD_LOST.when(guardLost) | Fault.LOOP_STALL.when(cut.getAndSet(false) && realTime));
        return io.sense(inputs);
    }

    /** Outputs that come after a stall were decided before it, so the safe ones go out in their place. */
    @Override
    public void act(Outputs outputs) {
        long now = clock.nanos();
        if (now - actedNanos > limitNanos || cut.get()) {
            cut.set(cut.get() || (acted && !Fault.LOOP_STALL.among(outputs.faults())));
            io.rest(safe, now);
        } else {
            io.act(outputs);
        }
        actedNanos = now;
        acted = true;
    }

    @Override
    public void rest(Outputs outputs, long nowNanos) {
        io.rest(safe, clock.nanos());
    }

    @Override
    public void energise(boolean on) {
        io.energise(on);
    }

    @Override
    public long armingLeftNanos() {
        return io.armingLeftNanos();
    }

    @Override
    public void permit() {
        io.permit();
    }

    @Override
    public boolean outputsWork() {
        return io.outputsWork();
    }

    @Override
    public boolean atRest() {
        return io.atRest();
    }

    @Override
    public List<String> troubles() {
        return io.troubles();
    }

    /** One round of watching. Returns how long the loop has been standing still, or 0 while it runs. */
    public long check() {
        long silence = clock.nanos() - actedNanos;
        if (silence > limitNanos) {
            cut.set(acted);
            io.rest(safe, clock.nanos());
            return silence;
        }
        // Where an output cannot be written, silence makes the guard and any hardware watchdog try in their own ways.
        if (!io.outputsWork()) {
            return 0;
        }
        guardLost = !beat.getAsBoolean();
        try {
            if (pin.isPresent()) {
                pin.get().write(++beats & 1);
            }
        } catch (IOException e) {
            // A pin that has stopped toggling is just what the hardware watchdog looks for.
        }
        return 0;
    }
}
