package dev.midge.host.record;

import dev.midge.actuators.wire.Ring;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.Manifest;
import dev.midge.host.log.Series;
import dev.midge.host.log.TickEncoder;
import dev.midge.host.loop.Clock;
import dev.midge.host.loop.TickListener;
import dev.midge.host.mcap.Disk;
import dev.midge.host.safety.Output;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Records every tick. In the loop it only copies into a ring; whatever the disk does, the loop never waits and never
 * fails. The ring is emptied by a thread of its own after {@link #start}, or else by calls to {@link #drain}.
 */
public final class Recorder implements TickListener, AutoCloseable {
    /** The ring outlasts a disk stall of 5 s, with a second to spare for what was already waiting. */
    private static final long RING_NANOS = 6_000_000_000L;

    private static final long MOST_RING_BYTES = 256 << 20;
    private static final long DRAIN_EVERY_NANOS = 50_000_000;
    private static final long CLOSING_PATIENCE_MILLIS = 8000;

    private final Architecture brain;
    private final Probe[] probes;
    private final byte[][] parameters;
    private final long signalPeriodNanos;
    private final long keyframePeriodNanos;
    private final Narrator narrator;
    private final TickEncoder encoder;
    private final Ring ring;
    private final LogWriter writer;
    private final Thread thread = new Thread(this::writeUntilClosed, "midge-log");
    private final AtomicLong lostTicks = new AtomicLong();
    private final long[] recordedStamps;
    private long lostTicksMarked;
    private long signalsDueNanos;
    private long keyframeDueNanos;
    private volatile boolean closing;

    /** Writes the log's first chunks. {@code world} is the command that flies; {@code extra} adds that world's series. */
    public Recorder(Controller controller, String build, String world, List<Probe> extra, Disk disk) {
        Vehicle vehicle = controller.vehicle();
        LogSettings settings = new LogSettings(vehicle);
        brain = controller.brain();
        probes = Stream.concat(Probe.of(settings, brain).stream(), extra.stream())
                .toArray(Probe[]::new);
        parameters = brain.parameters().stream().map(Narrator::utf8).toArray(byte[][]::new);
        signalPeriodNanos = settings.signalPeriodNanos();
        keyframePeriodNanos = settings.keyframePeriodNanos();
        narrator = new Narrator(controller);
        recordedStamps =
                vehicle.sensors().stream().mapToLong(sensor -> Signal.NEVER).toArray();

        List<Series> series = new ArrayList<>();
        series.add(Series.of(
                Series.Kind.OUTPUTS,
                "outputs",
                vehicle.outputs().stream().map(Output::name).toList()));
        vehicle.sensors().forEach(sensor -> series.add(Series.of(sensor)));
        Stream.of(probes).forEach(probe -> series.add(probe.series()));
        List<String> elements = brain.elements().stream().map(Block::name).toList();
        Manifest manifest = new Manifest(
                build, world, vehicle.stepNanos(), vehicle.seed(), elements, series, ConfigFile.print(vehicle.tree()));
        encoder = new TickEncoder(manifest, brain.state().bytes(), Narrator.MOST_EVENTS + Inputs.MOST_CHANGES);
        ring = new Ring(ringBytes(vehicle.stepNanos()));
        writer = new LogWriter(ring, disk, manifest, encoder.mostBytes(), lostTicks);
    }

    /** Enough for a new sample of every sensor in every tick. */
    private int ringBytes(long stepNanos) {
        int everyTick = 1 + recordedStamps.length;
        long tick = encoder.fixedBytes()
                + IntStream.range(0, everyTick).mapToLong(encoder::seriesBytes).sum();
        long signals = IntStream.range(everyTick, everyTick + probes.length)
                .mapToLong(encoder::seriesBytes)
                .sum();
        long bytes = tick * (RING_NANOS / stepNanos)
                + signals * (RING_NANOS / Math.max(stepNanos, signalPeriodNanos))
                + encoder.mostBytes() * (2 + RING_NANOS / Math.max(stepNanos, keyframePeriodNanos));
        if (bytes > MOST_RING_BYTES) {
            throw Place.of("log")
                    .problem("to outlast a disk stall it needs " + (bytes >> 20) + " MiB of memory, and the limit is "
                            + (MOST_RING_BYTES >> 20) + "; record fewer signals, or lower log.rate");
        }
        return (int) bytes;
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        long now = inputs.timeNanos();
        long lost = lostTicks.get();
        boolean afterGap = lost != lostTicksMarked;
        encoder.begin(inputs);
        for (int i = 0; i < recordedStamps.length; i++) {
            if (inputs.sample(i).validNanos() != recordedStamps[i]) {
                encoder.series(
                        1 + i, inputs.sample(i).validNanos(), inputs.sample(i).values());
            }
        }
        for (int i = 0; i < inputs.changes(); i++) {
            encoder.parameter(parameters[inputs.changedParameter(i)], inputs.changedValue(i));
        }
        encoder.series(0, now, outputs.commands());
        if (now >= signalsDueNanos) {
            signalsDueNanos = (now / signalPeriodNanos + 1) * signalPeriodNanos;
            for (int i = 0; i < probes.length; i++) {
                encoder.series(
                        1 + recordedStamps.length + i, now, probes[i].values().get());
            }
        }
        if (afterGap || now >= keyframeDueNanos) {
            keyframeDueNanos = now + keyframePeriodNanos;
            encoder.keyframe(brain.state());
        }
        narrator.tell(outputs, afterGap, encoder);
        encoder.timing(lateNanos, busyNanos);
        if (!ring.offer(encoder.end(inputs, outputs, lost, brain.elements()))) {
            lostTicks.incrementAndGet();
            return;
        }
        lostTicksMarked = lost;
        narrator.recorded(outputs);
        for (int i = 0; i < recordedStamps.length; i++) {
            recordedStamps[i] = inputs.sample(i).validNanos();
        }
    }

    /** For a simulation, which can wait for the disk: records each tick and writes it there and then, so that nothing is lost. */
    public TickListener writingInStep() {
        Clock wall = Clock.monotonic();
        return (inputs, outputs, lateNanos, busyNanos) -> {
            ticked(inputs, outputs, lateNanos, busyNanos);
            drain(wall.nanos());
        };
    }

    /** Starts the writer's thread. */
    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Does the writer's work on the calling thread, at a time of the real clock. It may block on the disk. */
    public void drain(long nowNanos) {
        writer.work(nowNanos);
    }

    private void writeUntilClosed() {
        Clock clock = Clock.monotonic();
        while (!closing) {
            writer.work(clock.nanos());
            LockSupport.parkNanos(DRAIN_EVERY_NANOS);
        }
        writer.close();
    }

    /** How many ticks did not reach the disk. */
    public long lostTicks() {
        return lostTicks.get();
    }

    /** Whether anything has gone wrong. Unlike {@link #trouble}, it does not allocate. */
    public boolean troubled() {
        return lostTicks.get() > 0 || writer.failure() != null || (closing && thread.isAlive());
    }

    /** What has gone wrong, in words. */
    public String trouble() {
        IOException failure = writer.failure();
        return lostTicks.get() + " ticks lost; "
                + (failure == null ? "the disk is too slow" : BadInputException.reason(failure));
    }

    /** Closes the log with a last event, for a loop that will never tick again to record one. */
    public void closeWith(String lastWords) {
        writer.sayLast(lastWords);
        close();
    }

    /** Writes what is left and the index. It gives up on a disk that hangs. */
    @Override
    public void close() {
        closing = true;
        if (thread.getState() == Thread.State.NEW) {
            writer.close();
            return;
        }
        try {
            thread.join(CLOSING_PATIENCE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
