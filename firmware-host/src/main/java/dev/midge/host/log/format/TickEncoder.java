package dev.midge.host.log.format;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.engine.Block;
import dev.midge.dft.engine.State;
import dev.midge.host.command.Command;
import dev.midge.host.command.CommandQueue;
import dev.midge.host.command.CommandResult;
import dev.midge.host.command.Order;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the records of one tick, without allocating. The tick's own message comes last, and closes it. */
public final class TickEncoder {
    /** The longest text of an event, in bytes. */
    public static final int MOST_TEXT_BYTES = 512;

    private static final byte[] NOTHING = {};
    private static final byte[] SOURCE = Cdr.utf8("midge");
    private static final byte[][] SOURCES = words(Command.Source.values()),
            ORDERS = words(Order.values()),
            OUTCOMES = words(CommandResult.values());
    private static final int SMALL_MESSAGE = Mcap.MESSAGE_HEAD + 64;

    private final SeriesCodec[] codecs;
    private final int elements;
    private final ByteBuffer records;
    private final Cdr cdr;
    private long tick;
    private long timeNanos;

    /** With room for every series, a keyframe of this size, and so many events and parameter changes. */
    public TickEncoder(Manifest manifest, int stateBytes, int mostTexts) {
        codecs = manifest.series().stream().map(SeriesCodec::new).toArray(SeriesCodec[]::new);
        elements = manifest.elements().size();
        long most = fixedBytes()
                + IntStream.range(0, codecs.length)
                        .mapToLong(i ->
                                codecs[i].mostBytes() * manifest.series().get(i).mostATick())
                        .sum()
                + CommandQueue.MOST_A_TICK * 2L * SMALL_MESSAGE
                + stateBytes
                + (1L + mostTexts) * (SMALL_MESSAGE + MOST_TEXT_BYTES);
        if (most > Mcap.MAX_CHUNK_BYTES / 2) {
            throw Place.of("log")
                    .problem("one tick with its keyframe takes " + (most >> 20) + " MiB, and the limit is "
                            + (Mcap.MAX_CHUNK_BYTES >> 21) + "; use fewer cells, or no log");
        }
        records = Mcap.buffer((int) most);
        cdr = new Cdr(records);
    }

    /** The most that one tick can take. */
    public int mostBytes() {
        return records.capacity();
    }

    /** The most that a tick takes with no series at all. */
    public int fixedBytes() {
        return 2 * SMALL_MESSAGE + Integer.BYTES * elements;
    }

    /** The most that one message of a series takes. */
    public long seriesBytes(int series) {
        return codecs[series].mostBytes();
    }

    /** Starts a tick. */
    public void begin(Inputs inputs) {
        records.clear();
        tick = inputs.tick();
        timeNanos = inputs.timeNanos();
    }

    /** Adds values of the series at an index of the manifest. */
    public void series(int series, long validNanos, float[] values) {
        codecs[series].encode(cdr.begin(Topic.FIRST_SERIES + series, tick, timeNanos), validNanos, values);
        cdr.end();
    }

    /** Adds a live change of the parameter with this UTF-8 name. */
    public void parameter(byte[] name, float value) {
        begin(Topic.PARAMETER).putString(name).put(4).putFloat(value);
        cdr.end();
    }

    /** Adds a command, with what became of it. */
    public void command(Command command) {
        begin(Topic.COMMAND)
                .putTime(command.receivedNanos())
                .putString(SOURCES[command.source().ordinal()])
                .putString(ORDERS[command.order().ordinal()])
                .putString(OUTCOMES[command.verdict().ordinal()])
                .end();
    }

    private static byte[][] words(Enum<?>[] constants) {
        return Stream.of(constants)
                .map(constant -> Cdr.utf8(Param.word(constant)))
                .toArray(byte[][]::new);
    }

    /** Adds an event, from the first bytes of a UTF-8 text. */
    public void event(Level level, byte[] text, int length) {
        event(begin(Topic.EVENT), timeNanos, level, text, length);
    }

    /** The record of an error that comes after a log's last tick. */
    public static ByteBuffer loneEvent(long timeNanos, String words) {
        byte[] text = Cdr.utf8(words);
        ByteBuffer record = Mcap.buffer(SMALL_MESSAGE + text.length);
        event(new Cdr(record).begin(Topic.EVENT.channel, 0, timeNanos), timeNanos, Level.ERROR, text, text.length);
        return record.flip();
    }

    /** The record of a mission, as it is stored. */
    public static ByteBuffer mission(long timeNanos, String stored) {
        byte[] text = Cdr.utf8(stored);
        ByteBuffer record = Mcap.buffer(SMALL_MESSAGE + text.length);
        new Cdr(record)
                .begin(Topic.MISSION.channel, 0, timeNanos)
                .putString(text)
                .end();
        return record.flip();
    }

    private static void event(Cdr cdr, long timeNanos, Level level, byte[] text, int length) {
        cdr.putTime(timeNanos).put(1).put(level.code);
        cdr.putString(SOURCE)
                .putString(text, length)
                .putString(NOTHING)
                .putString(NOTHING)
                .put(4)
                .putInt(0);
        cdr.end();
    }

    /** Adds the whole state, as it is after this tick. */
    public void keyframe(State state) {
        state.save(begin(Topic.KEYFRAME).put(8).putLong(state.layout()).putInt(state.bytes()));
        cdr.end();
    }

    /** Adds the loop's timing. */
    public void timing(long lateNanos, long busyNanos) {
        begin(Topic.TIMING).put(8).putLong(lateNanos).putLong(busyNanos);
        cdr.end();
    }

    /** Closes the tick, and returns its records. */
    public ByteBuffer end(Inputs inputs, Outputs outputs, long lostTicks, List<Block> blocks) {
        begin(Topic.TICK)
                .put(8)
                .putLong(tick)
                .putLong(lostTicks)
                .putInt(inputs.skippedSlots())
                .putInt(outputs.faults());
        records.put((byte) inputs.order().ordinal()).put((byte) outputs.mode().ordinal());
        cdr.put(4).putInt(blocks.size());
        for (int i = 0; i < blocks.size(); i++) {
            records.putInt(blocks.get(i).checksum());
        }
        cdr.end();
        return records.flip();
    }

    private Cdr begin(Topic topic) {
        return cdr.begin(topic.channel, tick, timeNanos);
    }
}
