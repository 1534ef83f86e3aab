package dev.midge.host.log.read;

import dev.midge.actuators.mavlink.codec.TlogReader;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import dev.midge.host.command.Order;
import dev.midge.host.log.format.Cdr;
import dev.midge.host.log.format.Chunks;
import dev.midge.host.log.format.Level;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.log.format.Mcap;
import dev.midge.host.log.format.McapReader;
import dev.midge.host.log.format.SeriesCodec;
import dev.midge.host.log.format.Topic;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.SampleBatch;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a log tick by tick, in bounded memory, whether it is whole, cut off or damaged. */
public final class LogReader implements AutoCloseable {
    /** The manifest is written twice, so that losing one chunk cannot lose the log. */
    public static final int MANIFEST_COPIES = 2;

    private static final Order[] ORDERS = Order.values();
    private static final Mode[] MODES = Mode.values();

    private final Place place;
    private final Chunks file;
    private final Cdr cdr = new Cdr(Mcap.buffer(0));
    private final Manifest manifest;
    private final SeriesCodec[] codecs;
    private final LoggedTick tick;
    private ByteBuffer records = Mcap.buffer(0);
    private int next;

    /** Opens a log, and refuses a file that is none or is of a newer format. */
    public LogReader(Path path) {
        this(open(path), Place.of(path));
    }

    /** Takes over chunks that start with a manifest. */
    public LogReader(Chunks chunks, Place place) {
        this.place = place;
        file = chunks;
        try {
            manifest = readManifest();
        } catch (BadInputException e) {
            file.close();
            throw e;
        }
        codecs = manifest.series().stream().map(SeriesCodec::new).toArray(SeriesCodec[]::new);
        tick = new LoggedTick(manifest);
    }

    private static Chunks open(Path path) {
        if (TlogReader.recognises(path)) {
            throw Place.of(path)
                    .problem(
                            "a MAVLink telemetry log, which only 'log info' and 'log export' read, damaged or not; for this command, name the flight's .mcap log");
        }
        return new McapReader(path);
    }

    /** Goes on from a little before a time, as after a gap. */
    public void seek(long timeNanos) {
        file.seek(timeNanos);
        records = Mcap.buffer(0);
        tick.number = -1;
    }

    private Manifest readManifest() {
        ByteBuffer first = file.next()
                .orElseThrow(
                        () -> place.problem(
                                "it holds no whole chunk of a midge log: it is another MCAP file, or was cut off at its very start"));
        String[] texts = {"", ""};
        try {
            for (int at = 0; at < first.limit(); at = Mcap.next(first, at)) {
                int channel = Mcap.channel(first, at);
                if (channel == Topic.MANIFEST.channel || channel == Topic.CONFIG.channel) {
                    texts[channel == Topic.MANIFEST.channel ? 0 : 1] =
                            cdr.open(first, at).getString();
                }
            }
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw place.problem("an MCAP file, but not a midge log");
        }
        if (texts[0].isEmpty()) {
            throw place.problem("an MCAP file, but not a midge log, or one that has lost both copies of its manifest");
        }
        return Manifest.parse(texts[0], texts[1], place);
    }

    /** What the log says about itself. */
    public Manifest manifest() {
        return manifest;
    }

    /** The tick that {@link #next} read last. */
    public LoggedTick tick() {
        return tick;
    }

    /** Reads the next tick. Returns false at the end, where {@link #tick} holds only the events after the last. */
    public boolean next() {
        for (SampleBatch batch : tick.batches) {
            batch.clear();
        }
        tick.answers.clear();
        tick.changes.clear();
        tick.events.clear();
        tick.keyframe = Optional.empty();
        tick.mission = Optional.empty();
        while (true) {
            if (next >= records.limit()) {
                records = file.next().orElse(Mcap.buffer(0));
                next = 0;
                if (records.limit() == 0) {
                    return false;
                }
            }
            int at = next;
            next = Mcap.next(records, at);
            int channel = Mcap.channel(records, at);
            try {
                if (channel >= 0) {
                    decode(channel, at);
                }
            } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
                throw place.problem("not written by midge: a message after tick " + tick.number + " makes no sense");
            }
            if (channel == Topic.TICK.channel) {
                return true;
            }
        }
    }

    /** Messages on channels that this version does not know are passed over. */
    private void decode(int channel, int at) {
        cdr.open(records, at);
        int series = channel - Topic.FIRST_SERIES;
        if (series >= 0 && series < codecs.length) {
            codecs[series].decode(cdr, tick.samples[series]);
            tick.batches[series].add(tick.samples[series]);
        } else if (channel == Topic.TICK.channel) {
            tick.timeNanos = Mcap.time(records, at);
            decodeTick();
        } else if (channel == Topic.TIMING.channel) {
            tick.lateNanos = records.getLong();
            tick.busyNanos = records.getLong();
        } else if (channel == Topic.PARAMETER.channel) {
            tick.changes.add(new LoggedTick.Change(cdr.getString(), cdr.get(4).getFloat()));
        } else if (channel == Topic.COMMAND.channel) {
            tick.answers.add(new LoggedTick.Answer(cdr.getTime(), cdr.getString(), cdr.getString(), cdr.getString()));
        } else if (channel == Topic.MISSION.channel) {
            tick.mission = Optional.of(cdr.getString());
        } else if (channel == Topic.EVENT.channel) {
            long time = cdr.getTime();
            byte code = records.get();
            cdr.skipString();
            Level level = Stream.of(Level.values())
                    .filter(known -> known.code >= code)
                    .findFirst()
                    .orElse(Level.ERROR);
            tick.events.add(new LoggedTick.Event(time, level, cdr.getString()));
        } else if (channel == Topic.KEYFRAME.channel) {
            long layout = records.getLong();
            int length = cdr.count(1);
            tick.keyframe = Optional.of(new LoggedTick.Keyframe(
                    layout, records.slice(records.position(), length).order(ByteOrder.LITTLE_ENDIAN)));
        }
    }

    private void decodeTick() {
        long number = records.getLong();
        if (number <= tick.number) {
            throw new IllegalArgumentException();
        }
        tick.missingBefore = number - tick.number - 1;
        tick.number = number;
        tick.lostTicks = records.getLong();
        tick.skippedSlots = records.getInt();
        tick.faults = records.getInt();
        tick.order = ORDERS[records.get()];
        tick.mode = MODES[records.get()];
        int count = cdr.count(Integer.BYTES);
        for (int i = 0; i < count; i++) {
            tick.checksums[i] = records.getInt();
        }
    }

    /** Whether the recorder closed the log. */
    public boolean closed() {
        return file.closed();
    }

    /** Once every tick has been read: a line for a cut-off end, and one for damage. */
    public List<String> flaws() {
        Optional<String> cut = closed()
                ? Optional.empty()
                : Optional.of("cut off: the log was not closed, and is read up to its last whole chunk");
        return Stream.concat(cut.stream(), file.damage().stream()).toList();
    }

    @Override
    public void close() {
        file.close();
    }
}
