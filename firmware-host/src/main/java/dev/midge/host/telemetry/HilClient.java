package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.transport.Wire;
import dev.midge.dft.config.Place;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.sensor.Sample;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The onboard end: sensors come from a simulator over a link, and the outputs go back to it. */
public final class HilClient implements VehicleIo, AutoCloseable {
    private static final long CALL_EVERY_NANOS = 50_000_000;
    private static final long SECOND = 1_000_000_000;

    /** In lockstep, a simulator that is silent for so long has gone. */
    private static final long PATIENCE_NANOS = 4 * SECOND;

    /** How long the end is acknowledged again, in case the first acknowledgement is lost. */
    private static final long LINGER_NANOS = 300_000_000;

    /** The two computers' clocks may drift apart by one part in this many. */
    private static final long DRIFT = 5000;

    private final Link link;
    private final Vehicle vehicle;
    private final SampleCodec samples;
    private final AutopilotTunnel tunnel = new AutopilotTunnel();
    private final BooleanSupplier cancelled;
    private final long[] takenNanos;
    private final float[] ages;
    private final float[] commands;
    private HilMessages.@Nullable Hello hello;
    private long flags;
    private long tickNanos = -1;
    private long answeredNanos = -1;
    private long nowNanos;
    private long heardWallNanos;
    private long beatWallNanos = System.nanoTime() - SECOND;
    private long offsetNanos = Long.MAX_VALUE / 2;
    private boolean tickHasTunnel;
    private boolean driving;
    private boolean ended;
    private boolean abandoned;

    /** Takes over a link. Waiting ends once {@code cancelled} says so. */
    public HilClient(Vehicle vehicle, Link link, BooleanSupplier cancelled) {
        this.vehicle = vehicle;
        this.link = link;
        this.cancelled = cancelled;
        samples = new SampleCodec(vehicle);
        takenNanos =
                vehicle.sensors().stream().mapToLong(sensor -> Signal.NEVER).toArray();
        ages = new float
                [(int) vehicle.sensors().stream()
                        .filter(sensor -> !sensor.implied())
                        .count()];
        commands = new float[vehicle.outputs().size()];
    }

    /** Calls the simulator until it answers. Returns nothing where that was cancelled. */
    public Optional<HilMessages.Hello> meet(Place address) {
        int fingerprint = HilMessages.fingerprint(vehicle);
        while (hello == null && !cancelled.getAsBoolean()) {
            await(Heartbeats.BOOT);
        }
        if (hello != null && hello.fingerprint() != fingerprint) {
            flags = HilMessages.MISMATCH;
            throw address.problem(
                    "the simulator there has another step, or other sensors or outputs; give both ends the same config");
        }
        return Optional.ofNullable(hello);
    }

    /** Whether the simulator paces the loop. */
    public boolean lockstep() {
        return hello != null && hello.lockstep();
    }

    /** Whether the simulator went silent in lockstep, without saying that it had finished. */
    public boolean abandoned() {
        return abandoned;
    }

    /** The wire to the simulator's autopilot. */
    public Wire tunnel() {
        return tunnel;
    }

    /** The link. */
    public Link link() {
        return link;
    }

    @Override
    public boolean sense(Inputs inputs) {
        nowNanos = inputs.timeNanos();
        heardWallNanos = System.nanoTime();
        offsetNanos += vehicle.stepNanos() / DRIFT;
        drain();
        while (lockstep() && !ended && !complete()) {
            abandoned = System.nanoTime() - heardWallNanos > PATIENCE_NANOS;
            if (abandoned || cancelled.getAsBoolean()) {
                return false;
            }
            await(tickNanos < 0 ? Heartbeats.STANDBY : Heartbeats.ACTIVE);
        }
        beat(tickNanos < 0 ? Heartbeats.STANDBY : Heartbeats.ACTIVE);
        tunnel.clear();
        for (int i = 0; i < takenNanos.length && tickNanos >= 0; i++) {
            Sample newest = samples.newest(i);
            if (newest.validNanos() != takenNanos[i]) {
                takenNanos[i] = newest.validNanos();
                long before = inputs.sample(i).validNanos();
                inputs.sample(i).set(newest);
                inputs.sample(i)
                        .stamp(
                                lockstep()
                                        ? newest.validNanos()
                                        : Math.max(before + 1, newest.validNanos() + offsetNanos));
            }
        }
        return !ended;
    }

    private boolean complete() {
        boolean complete = tickNanos == nowNanos && (!tickHasTunnel || tunnel.has(tickNanos));
        for (int i = 0; i < ages.length && complete; i++) {
            complete = ages[i] < 0 || samples.newest(i).validNanos() == tickNanos - 1000L * (long) ages[i];
        }
        return complete;
    }

    @Override
    public void act(Outputs outputs) {
        System.arraycopy(outputs.commands(), 0, commands, 0, commands.length);
        flags = (long) outputs.mode().ordinal() << HilMessages.MODE_SHIFT
                | (long) outputs.faults() << HilMessages.FAULTS_SHIFT;
        driving = outputs.mode().driving();
        answeredNanos = tickNanos;
        if (tickNanos >= 0) {
            answer();
        }
    }

    /** The simulator hears of the end from {@link #close}. */
    @Override
    public void rest(Outputs safe, long timeNanos) {}

    private void answer() {
        boolean withTunnel = tunnel.ship(link, HilMessages.ONBOARD, lockstep() ? answeredNanos : nowNanos);
        Message controls = link.draft(HilMessages.CONTROLS, HilMessages.SYSTEM, HilMessages.ONBOARD)
                .setBits("time_usec", Math.max(0, answeredNanos) / 1000)
                .setBits(
                        "flags",
                        flags | (lockstep() ? HilMessages.LOCKSTEP : 0) | (withTunnel ? HilMessages.WITH_TUNNEL : 0))
                .set("mode", driving ? Heartbeats.ARMED : 0);
        for (int i = 0; i < commands.length; i++) {
            controls.set("controls", i, commands[i]);
        }
        link.send(controls);
        link.flush();
    }

    private void await(int status) {
        beat(status);
        link.wire().await(CALL_EVERY_NANOS);
        drain();
    }

    private void beat(int status) {
        if (System.nanoTime() - beatWallNanos >= (status == Heartbeats.ACTIVE ? SECOND : CALL_EVERY_NANOS)) {
            beatWallNanos = System.nanoTime();
            link.send(Heartbeats.draft(link, HilMessages.SYSTEM, HilMessages.ONBOARD, 0, 0, status));
            link.flush();
        }
    }

    private void drain() {
        for (Message message = link.poll(); message != null; message = link.poll()) {
            if (message.component() != HilMessages.SIMULATOR) {
                continue;
            }
            heardWallNanos = System.nanoTime();
            samples.take(message);
            tunnel.take(message);
            if (HilMessages.isNotice(message, HilMessages.TICK)) {
                tick(message);
            } else if (hello == null && HilMessages.isNotice(message, HilMessages.HELLO)) {
                hello = HilMessages.Hello.read(message);
            } else if (HilMessages.isNotice(message, HilMessages.END)) {
                ended = true;
            }
        }
    }

    private void tick(Message notice) {
        long time = notice.whole("time_usec") * 1000;
        if (time > tickNanos) {
            tickNanos = time;
            // The quickest message so far shows best how the two clocks lie.
            offsetNanos = Math.min(offsetNanos, nowNanos - time);
            tickHasTunnel = notice.real("data", 0) != 0;
            for (int i = 0; i < ages.length; i++) {
                ages[i] = notice.real("data", 1 + i);
            }
        } else if (lockstep() && time == answeredNanos && time == tickNanos) {
            answer();
        }
    }

    /** Tells the simulator that this end has finished. */
    @Override
    public void close() {
        flags |= HilMessages.ENDED;
        tunnel.clear();
        for (long end = System.nanoTime() + LINGER_NANOS; hello != null && System.nanoTime() - end < 0; ) {
            answer();
            LockSupport.parkNanos(LINGER_NANOS / 15);
        }
        link.close();
    }
}
