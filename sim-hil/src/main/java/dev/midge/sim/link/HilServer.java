package dev.midge.sim.link;

import dev.midge.actuators.mavlink.codec.Endpoint;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.actuators.mavlink.transport.Wire;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.LoopMeter;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Clock;
import dev.midge.host.telemetry.AutopilotTunnel;
import dev.midge.host.telemetry.HilMessages;
import dev.midge.host.telemetry.SampleCodec;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.fault.FaultyWire;
import dev.midge.sim.fault.Injection;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Runs a simulation for a controller in another process: in lockstep, or in real time. */
public final class HilServer implements AutoCloseable {
    /** How a flight ended. */
    public enum Ending {
        /** The time was up. */
        FINISHED(""),
        /** The time was up, but the brain never had control. */
        NEVER_ARMED("the vehicle never armed; start 'midge run' with --arm, and read what it says"),
        /** The time was up, but a fault or an order had stopped the vehicle. */
        STOPPED("cut short: a fault or an order stopped the vehicle"),
        /** This end was told to stop. */
        INTERRUPTED("cut short: the simulator was told to stop"),
        /** The controller said that it had ended. */
        LEFT("cut short: the controller ended first"),
        /** The controller went silent for good. */
        ABANDONED("cut short: the controller stopped answering");

        private final String trouble;

        Ending(String trouble) {
            this.trouble = trouble;
        }

        /** What went wrong, in words; nothing for a flight that finished. */
        public String trouble() {
            return trouble;
        }
    }

    private static final long MILLI = 1_000_000;
    private static final long PATIENCE_NANOS = 10_000 * MILLI;
    private static final long FAREWELL_NANOS = 1500 * MILLI;
    private static final long LONGEST_RESEND_NANOS = 200 * MILLI;

    /** In real time, motors that hear nothing for so long go to their safe values, as an ESC does without pulses. */
    private static final long SIGNAL_LOSS_NANOS = 500 * MILLI;

    private static final Mode[] MODES = Mode.values();

    private final Simulation simulation;
    private final Vehicle vehicle;
    private final Url url;
    private final HilMessages.Hello hello;
    private final Link link;
    private final SampleCodec codec;
    private final AutopilotTunnel tunnel = new AutopilotTunnel();
    private final Wire autopilot;
    private final ByteBuffer chunk = ByteBuffer.allocate(Wire.MOST_RECEIVED);
    private final Inputs inputs;
    private final Outputs outputs;
    private final Outputs safe;
    private final long[] sentStamps;
    private final boolean[] fresh;
    private final Clock clock = Clock.monotonic();
    private final LoopMeter roundTrips = new LoopMeter();

    /** When each of the latest ticks was sent, by its number. */
    private final long[] sentNanos = new long[4096];

    private volatile boolean stopping;
    private boolean flying;
    private boolean greeted;
    private boolean ready;
    private boolean mismatch;
    private boolean everArmed;
    private boolean peerEnded;
    private long answeredNanos = -1;
    private long heardNanos;
    private long flags;
    private long usualTripNanos = 2 * MILLI;
    private long resends;
    private double timesRealTime;

    /** Starts listening. */
    public HilServer(Scenario scenario, Simulation simulation, Endpoint endpoint, boolean lockstep) {
        this.simulation = simulation;
        vehicle = scenario.vehicle();
        url = endpoint.url();
        scenario.checkRate(url);
        List<Injection> faults = scenario.faultsOf(Injection.HIL);
        for (Injection fault : faults) {
            if (lockstep && fault.kind() != Injection.Kind.DELAY && fault.amount() > 0.5) {
                throw fault.settings()
                        .problem(
                                "would halt lockstep, where time waits for the link; keep it to 50%, or use --realtime");
            }
        }
        hello = new HilMessages.Hello(HilMessages.fingerprint(vehicle), vehicle.seed(), lockstep);
        link = endpoint.open(
                false,
                wire -> faults.isEmpty()
                        ? wire
                        : new FaultyWire(
                                wire, faults, vehicle.seed(), () -> flying ? simulation.nowNanos() : -1, clock::nanos));
        codec = new SampleCodec(vehicle);
        autopilot = simulation.autopilotWire();
        inputs = new Inputs(vehicle);
        outputs = new Outputs(vehicle);
        safe = new Outputs(vehicle);
        sentStamps =
                vehicle.sensors().stream().mapToLong(sensor -> Signal.NEVER).toArray();
        fresh = new boolean[sentStamps.length];
    }

    /** Waits until a controller is ready or has left, and refuses one of another config. */
    public void meet(Consumer<String> notes) {
        boolean warned = false;
        while (!ready && !stopping && !peerEnded) {
            listen(50 * MILLI);
            if (!warned && link.rejected() > 0) {
                warned = true;
                notes.accept(
                        "messages come without a good signature, and are ignored; give both ends the same --signing-key");
            }
        }
        if (mismatch) {
            throw url.place()
                    .problem(
                            "the controller that called has another step, or other sensors or outputs; give both ends the same config");
        }
    }

    /** Flies with the controller that it has met. */
    public Ending run(long durationNanos, List<TickListener> listeners) {
        flying = true;
        long start = clock.nanos();
        long tick = 0;
        for (; tick * vehicle.stepNanos() < durationNanos && !stopping && !peerEnded; tick++) {
            begin(tick);
            if (!hello.lockstep()) {
                send();
                listenUntil(start + (tick + 1) * vehicle.stepNanos());
            } else if (!exchange()) {
                if (!stopping && !peerEnded) {
                    return Ending.ABANDONED;
                }
                break;
            }
            Outputs applied = !hello.lockstep() && clock.nanos() - heardNanos > SIGNAL_LOSS_NANOS ? safe : outputs;
            simulation.act(applied);
            while (tunnel.receive(chunk.clear())) {
                autopilot.send(chunk.flip());
            }
            listeners.forEach(listener -> listener.ticked(inputs, applied, 0, 0));
            timesRealTime = (tick + 1.0) * vehicle.stepNanos() / Math.max(1, clock.nanos() - start);
        }
        return end(durationNanos - tick * vehicle.stepNanos());
    }

    private Ending end(long unflownNanos) {
        boolean interrupted = stopping && unflownNanos > 0;
        boolean silent = clock.nanos() - heardNanos > SIGNAL_LOSS_NANOS;
        farewell();
        if (interrupted) {
            return Ending.INTERRUPTED;
        }
        // A controller that was given the same duration may end a moment before this end does.
        if (!ready || unflownNanos > (hello.lockstep() ? vehicle.stepNanos() : SIGNAL_LOSS_NANOS)) {
            return Ending.LEFT;
        }
        if (silent && !peerEnded) {
            return Ending.ABANDONED;
        }
        if (!everArmed) {
            return Ending.NEVER_ARMED;
        }
        return mode() == Mode.STOPPED ? Ending.STOPPED : Ending.FINISHED;
    }

    private void begin(long tick) {
        inputs.begin(tick, tick * vehicle.stepNanos(), 0);
        simulation.sense(inputs);
        for (int i = 0; i < fresh.length; i++) {
            fresh[i] = inputs.sample(i).validNanos() != sentStamps[i];
            sentStamps[i] = inputs.sample(i).validNanos();
        }
        tunnel.clear();
        while (autopilot.receive(chunk.clear())) {
            tunnel.send(chunk.flip());
        }
        sentNanos[(int) (tick % sentNanos.length)] = clock.nanos();
    }

    /** Sends the tick's new samples, and then a notice with the age of each. Returns about how many bytes that is. */
    private int send() {
        int bytes = SampleCodec.tickBytes(vehicle);
        for (int i = 0; i < fresh.length; i++) {
            if (fresh[i]) {
                codec.send(link, i, inputs.sample(i));
                bytes += SampleCodec.bytes(vehicle.sensors().get(i));
            }
        }
        boolean withTunnel = tunnel.ship(link, HilMessages.SIMULATOR, inputs.timeNanos());
        Message notice = HilMessages.notice(link, HilMessages.TICK, "tick", inputs.timeNanos())
                .set("data", 0, withTunnel ? 1 : 0);
        for (int i = 0; i < fresh.length; i++) {
            notice.set("data", 1 + i, fresh[i] ? (inputs.timeNanos() - sentStamps[i]) / 1e3 : -1);
        }
        link.send(notice);
        link.flush();
        return bytes;
    }

    /** Sends the tick until it is answered. Returns false where that never happens. */
    private boolean exchange() {
        long begun = clock.nanos();
        long patience = 2 * MILLI + 2 * usualTripNanos;
        for (int attempt = 0; clock.nanos() - begun < PATIENCE_NANOS && !stopping && !peerEnded; attempt++) {
            resends += attempt > 0 ? 1 : 0;
            long sent = clock.nanos();
            long due = sent + patience + url.nanosFor(send());
            while (!answered() && !peerEnded && clock.nanos() < due) {
                listen(due - clock.nanos());
            }
            if (answered()) {
                usualTripNanos += (clock.nanos() - sent - usualTripNanos) / 8;
                return true;
            }
            patience = attempt < 4 ? patience : Math.min(LONGEST_RESEND_NANOS, 2 * patience);
        }
        return false;
    }

    private boolean answered() {
        return answeredNanos == inputs.timeNanos()
                && ((flags & HilMessages.WITH_TUNNEL) == 0 || tunnel.has(answeredNanos));
    }

    private void farewell() {
        flying = false;
        for (long end = clock.nanos() + FAREWELL_NANOS; ready && !peerEnded && clock.nanos() < end; ) {
            link.send(HilMessages.notice(link, HilMessages.END, "end", inputs.timeNanos()));
            link.flush();
            listenUntil(clock.nanos() + 20 * MILLI);
        }
    }

    private void listenUntil(long nanos) {
        do {
            listen(nanos - clock.nanos());
        } while (clock.nanos() < nanos);
    }

    private void listen(long waitNanos) {
        link.wire().await(waitNanos);
        for (Message message = link.poll(); message != null; message = link.poll()) {
            if (message.component() != HilMessages.ONBOARD) {
                continue;
            }
            tunnel.take(message);
            if (message.is(HilMessages.CONTROLS) && greeted) {
                controls(message);
            } else if (message.is(Heartbeats.TYPE) && !ready) {
                greeted = true;
                ready = message.whole("system_status") == Heartbeats.STANDBY;
                hello.send(link);
                link.flush();
            }
        }
    }

    private void controls(Message message) {
        long time = message.whole("time_usec") * 1000;
        if ((message.whole("flags") & HilMessages.ENDED) != 0) {
            peerEnded = true;
            mismatch = (message.whole("flags") & HilMessages.MISMATCH) != 0;
        } else if (ready && time >= answeredNanos && time <= inputs.timeNanos()) {
            heardNanos = clock.nanos();
            if (time > answeredNanos) {
                roundTrips.add(0, heardNanos - sentNanos[(int) (time / vehicle.stepNanos() % sentNanos.length)], 0);
            }
            answeredNanos = time;
            flags = message.whole("flags");
            everArmed |= mode() != Mode.DISARMED;
            for (int i = 0; i < outputs.commands().length; i++) {
                outputs.commands()[i] = message.real("controls", i);
            }
        }
    }

    /** Makes {@link #run} return, from any thread. */
    public void stop() {
        stopping = true;
    }

    /** The controller's mode, as last heard. */
    public Mode mode() {
        return MODES[(int) Math.min(MODES.length - 1, flags >> HilMessages.MODE_SHIFT & 0xFF)];
    }

    /** The link. */
    public Link link() {
        return link;
    }

    /** How the link did, in words. */
    public String report() {
        return String.format(
                Locale.ROOT,
                "%.1f times real time; round trip %.2f / %.2f / %.2f ms (median / p99 / worst), %d resends; %s",
                timesRealTime,
                roundTrips.lateMicros(50) / 1e3,
                roundTrips.lateMicros(99) / 1e3,
                roundTrips.lateMicros(100) / 1e3,
                resends,
                link);
    }

    @Override
    public void close() {
        link.close();
    }
}
