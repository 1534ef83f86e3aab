package dev.midge.host.log.write;

import dev.midge.actuators.mavlink.transport.ByteQueue;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.engine.Block;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.log.format.Series;
import dev.midge.host.log.format.TickEncoder;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.mission.Navigator;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SampleBatch;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns each tick into a log's records, and leaves them in a ring for another thread. A tick that finds no room is counted. */
public final class TickRecorder implements TickListener {
    /** The ring outlasts a disk stall of 5 s, with a second to spare for what was already waiting. */
    private static final long RING_NANOS = 6_000_000_000L;

    private static final long FASTEST_SENSOR_NANOS = 4_000_000;
    private static final long MOST_RING_BYTES = 256 << 20;

    final AtomicLong lostTicks = new AtomicLong();
    private final Controller controller;
    private final Architecture brain;
    private final @Nullable Navigator navigator;
    private final Probe[] probes;
    private final byte[][] parameters;
    private final long signalPeriodNanos;
    private final long keyframePeriodNanos;
    private final EventEncoder events;
    private final Manifest manifest;
    private final TickEncoder encoder;
    private final ByteQueue ring;
    private final long[] recordedStamps;
    private long lostTicksMarked;
    private long signalsDueNanos;
    private long keyframeDueNanos;
    private volatile boolean afresh;
    private boolean missionUntold;

    /** A mission is too long for the ring. It waits here, and an empty entry marks its place there. */
    private final AtomicReference<@Nullable Mission> mission = new AtomicReference<>();

    private final ByteBuffer marker = ByteBuffer.allocate(0);

    /** {@code world} is the command that flies; {@code extra} adds that world's series. */
    public TickRecorder(Controller controller, String build, String world, List<Probe> extra) {
        Vehicle vehicle = controller.vehicle();
        LogSettings settings = new LogSettings(vehicle);
        this.controller = controller;
        brain = controller.brain();
        navigator = controller.navigator().orElse(null);
        probes = Stream.concat(Probe.of(settings, brain).stream(), extra.stream())
                .toArray(Probe[]::new);
        parameters = brain.parameters().stream().map(EventEncoder::utf8).toArray(byte[][]::new);
        signalPeriodNanos = settings.signalPeriodNanos();
        keyframePeriodNanos = settings.keyframePeriodNanos();
        events = new EventEncoder(controller);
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
        manifest = new Manifest(
                Manifest.FORMAT,
                build,
                world,
                vehicle.stepNanos(),
                vehicle.seed(),
                elements,
                series,
                ConfigFile.print(vehicle.tree()));
        encoder = new TickEncoder(manifest, brain.state().bytes(), EventEncoder.MOST_EVENTS + Inputs.MOST_CHANGES);
        ring = new ByteQueue(ringBytes(vehicle.stepNanos()));
    }

    /** Enough for every sensor at its fastest. */
    private int ringBytes(long stepNanos) {
        int everyTick = 1 + recordedStamps.length;
        long tick = encoder.fixedBytes()
                + IntStream.range(0, everyTick)
                        .mapToLong(i -> encoder.seriesBytes(i)
                                * Math.min(manifest.series().get(i).mostATick(), 1 + stepNanos / FASTEST_SENSOR_NANOS))
                        .sum();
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

    /** What the records mean. */
    public Manifest manifest() {
        return manifest;
    }

    /** The most that one tick takes. */
    public int mostBytes() {
        return encoder.mostBytes();
    }

    /** Appends the oldest tick's records to a heap buffer, if one waits. Where it appends none, call {@link #mission}. */
    public boolean poll(ByteBuffer into) {
        return ring.poll(into);
    }

    /** For a new reader, on its thread: the next tick gets a keyframe, and the mission is told again. */
    public void afresh() {
        afresh = true;
    }

    /** On the reader's thread, after an empty {@link #poll}: the record of the mission that the next tick has. It allocates. */
    public ByteBuffer mission(long timeNanos) {
        return TickEncoder.mission(timeNanos, MissionFile.print(Objects.requireNonNull(mission.getAndSet(null))));
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        long now = inputs.timeNanos();
        long lost = lostTicks.get();
        boolean afterGap = lost != lostTicksMarked;
        boolean newReader = afresh;
        markMission(inputs.startsMission() || (newReader && navigator != null && navigator.hasStarted()));
        encoder.begin(inputs);
        for (int i = 0; i < recordedStamps.length; i++) {
            addSamples(inputs, i);
        }
        for (int i = 0; i < outputs.answered().size(); i++) {
            encoder.command(outputs.answered().get(i));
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
        if (afterGap || newReader || now >= keyframeDueNanos) {
            afresh = afresh && !newReader;
            keyframeDueNanos = now + keyframePeriodNanos;
            encoder.keyframe(brain.state());
        }
        events.tell(outputs, afterGap, encoder);
        encoder.timing(lateNanos, busyNanos);
        if (!ring.offer(encoder.end(inputs, outputs, lost, brain.elements()))) {
            lostTicks.incrementAndGet();
            return;
        }
        lostTicksMarked = lost;
        events.recorded(outputs);
        for (int i = 0; i < recordedStamps.length; i++) {
            recordedStamps[i] = controller.sample(inputs, i).validNanos();
        }
    }

    private void addSamples(Inputs inputs, int sensor) {
        SampleBatch batch = inputs.batch(sensor);
        Sample latest = controller.sample(inputs, sensor);
        for (int i = 0; batch.count() > 1 && i < batch.count(); i++) {
            encoder.series(1 + sensor, batch.get(i).validNanos(), batch.get(i).values());
        }
        if (batch.count() <= 1 && latest.validNanos() != recordedStamps[sensor]) {
            encoder.series(1 + sensor, latest.validNanos(), latest.values());
        }
    }

    private void markMission(boolean changed) {
        missionUntold |= changed;
        if (missionUntold && navigator != null && mission.compareAndSet(null, navigator.started())) {
            missionUntold = !ring.offer(marker);
            if (missionUntold) {
                mission.set(null);
            }
        }
    }
}
