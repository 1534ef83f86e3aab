package dev.midge.host.log.read;

import dev.midge.dft.config.Param;
import dev.midge.dft.engine.Block;
import dev.midge.host.command.Order;
import dev.midge.host.log.format.Level;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.SampleBatch;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One tick as a log holds it. The reader fills the same object again for each. */
public final class LoggedTick {
    /** A live change of a parameter. */
    public record Change(String parameter, float value) {}

    /** Something that happened, in words. */
    public record Event(long timeNanos, Level level, String text) {}

    /** A command that the tick answered. */
    public record Answer(long receivedNanos, String source, String order, String outcome) {
        /** Whether it was this order. */
        public boolean is(Order other) {
            return order.equals(Param.word(other));
        }
    }

    /** The whole state after a tick. It fits a controller whose state has the same layout. */
    public record Keyframe(long layout, ByteBuffer state) {}

    final Sample[] samples;
    final SampleBatch[] batches;
    final List<Answer> answers = new ArrayList<>();
    final int[] checksums;
    final List<Change> changes = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    Optional<Keyframe> keyframe = Optional.empty();
    Optional<String> mission = Optional.empty();
    long number = -1;
    long missingBefore;
    long timeNanos;
    long lostTicks;
    int skippedSlots;
    int faults;
    Order order = Order.NONE;
    Mode mode = Mode.DISARMED;
    long lateNanos;
    long busyNanos;

    LoggedTick(Manifest manifest) {
        samples = manifest.series().stream()
                .map(series -> new Sample(series.length()))
                .toArray(Sample[]::new);
        batches = manifest.series().stream()
                .map(series -> new SampleBatch(series.length(), series.mostATick()))
                .toArray(SampleBatch[]::new);
        checksums = new int[manifest.elements().size()];
    }

    /** How many ticks ran before this one. */
    public long number() {
        return number;
    }

    /** How many ticks just before this one are not in the log. */
    public long missingBefore() {
        return missingBefore;
    }

    /** How many ticks the recorder knew by now that it had lost. */
    public long lostTicks() {
        return lostTicks;
    }

    /** The time of its slot. */
    public long timeNanos() {
        return timeNanos;
    }

    /** How many slots the loop missed just before it. */
    public int skippedSlots() {
        return skippedSlots;
    }

    /** The operator's order. */
    public Order order() {
        return order;
    }

    /** The mode at its end. */
    public Mode mode() {
        return mode;
    }

    /** Its faults, as bits of {@link Fault}. */
    public int faults() {
        return faults;
    }

    /** From the start of its slot to the start of the tick. */
    public long lateNanos() {
        return lateNanos;
    }

    /** From the start of the tick to its outputs. */
    public long busyNanos() {
        return busyNanos;
    }

    /** Whether it has values of the series at an index of the manifest. */
    public boolean has(int series) {
        return batches[series].count() > 0;
    }

    /** All its values of a series. */
    public SampleBatch batch(int series) {
        return batches[series];
    }

    /** The commands that it answered. */
    public List<Answer> answers() {
        return answers;
    }

    /** The latest values of a series. */
    public Sample sample(int series) {
        return samples[series];
    }

    /** The commands, in the order of the manifest's outputs. */
    public float[] commands() {
        return samples[0].values();
    }

    /** The {@link Block#checksum} of the element at an index of the manifest. */
    public int checksum(int element) {
        return checksums[element];
    }

    /** A mission that was loaded since the tick before, as it is stored. */
    public Optional<String> mission() {
        return mission;
    }

    /** Its live changes. */
    public List<Change> changes() {
        return changes;
    }

    /** Its events. */
    public List<Event> events() {
        return events;
    }

    /** Its keyframe, valid until the next tick is read. */
    public Optional<Keyframe> keyframe() {
        return keyframe;
    }
}
