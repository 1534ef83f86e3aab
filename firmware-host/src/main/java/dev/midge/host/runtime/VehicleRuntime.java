package dev.midge.host.runtime;

import dev.midge.actuators.mavlink.transport.ByteQueue;
import dev.midge.host.command.Order;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Clock;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Ticks a controller on a grid of whole nanoseconds. A slot that has passed is skipped and counted, never made up for.
 * However the loop ends, the last outputs are the safe ones.
 */
public final class VehicleRuntime {
    private final Controller controller;
    private final VehicleIo world;
    private final Clock clock;
    private final TickListener[] listeners;
    private final Inputs inputs;
    private final Outputs outputs;
    private final Outputs safe;
    private final long stepNanos;
    private final AtomicReference<Order> order = new AtomicReference<>(Order.NONE);
    private final ByteQueue changes = new ByteQueue(1 << 14);
    private final ByteBuffer offered = ByteBuffer.allocate(Long.BYTES);
    private final ByteBuffer taken = ByteBuffer.allocate(Long.BYTES);

    private volatile boolean arming;
    private volatile boolean stopping;
    private long tick;
    private long slot;

    /** A loop whose first slot is the clock's next. */
    public VehicleRuntime(Controller controller, VehicleIo world, Clock clock, List<TickListener> listeners) {
        this.controller = controller;
        this.world = world;
        this.clock = clock;
        this.listeners = listeners.toArray(TickListener[]::new);
        inputs = new Inputs(controller.vehicle());
        outputs = new Outputs(controller.vehicle());
        safe = new Outputs(controller.vehicle());
        stepNanos = controller.vehicle().stepNanos();
    }

    /** Passes an order to the next tick, from any thread. An order to arm never displaces one to stop or disarm. */
    public void order(Order next) {
        if (next == Order.ARM) {
            order.compareAndSet(Order.NONE, next);
        } else {
            if (halts(next)) {
                arming = false;
            }
            // Nor does any order but another of those.
            order.accumulateAndGet(next, (waiting, given) -> halts(waiting) && !halts(given) ? waiting : given);
        }
    }

    private static boolean halts(Order order) {
        return order == Order.STOP || order == Order.DISARM;
    }

    /** From any thread: orders every tick to arm until one does, or calls that off. */
    public void armWhenReady(boolean on) {
        arming = on;
    }

    /** From any thread: passes a parameter's new value to the next tick. Returns false where it is out of range, or too many wait. */
    public synchronized boolean change(int parameter, float value) {
        return controller.brain().accepts(parameter, value)
                && changes.offer(offered.putInt(0, parameter).putFloat(Integer.BYTES, value));
    }

    /** Makes {@link #run} return, from any thread. */
    public void stop() {
        stopping = true;
    }

    /** Runs until the time is up, the world ends or {@link #stop} is called. */
    public void run(long durationNanos) {
        slot = -Math.floorDiv(-clock.nanos(), stepNanos);
        long first = slot;
        try {
            boolean going = true;
            while (going && !stopping && (slot - first) * stepNanos < durationNanos) {
                going = tick();
            }
        } finally {
            world.rest(safe, clock.nanos());
        }
    }

    private boolean tick() {
        clock.sleepUntil(slot * stepNanos);
        long woke = clock.nanos();
        long skipped = woke / stepNanos - slot;
        slot += skipped;
        inputs.begin(tick, slot * stepNanos, (int) Math.min(Integer.MAX_VALUE, skipped));
        Order given = order.getAndSet(Order.NONE);
        inputs.order(given == Order.NONE && arming ? Order.ARM : given);
        while (inputs.changes() < Inputs.MOST_CHANGES && changes.poll(taken.clear())) {
            inputs.change(taken.getInt(0), taken.getFloat(Integer.BYTES));
        }
        if (!world.sense(inputs)) {
            return false;
        }
        controller.step(inputs, outputs);
        world.act(outputs);
        if (outputs.mode() != Mode.DISARMED) {
            arming = false;
        }
        long busy = clock.nanos() - woke;
        for (TickListener listener : listeners) {
            listener.ticked(inputs, outputs, woke - inputs.timeNanos(), busy);
        }
        tick++;
        slot++;
        return true;
    }
}
