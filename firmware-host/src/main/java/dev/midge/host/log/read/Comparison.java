package dev.midge.host.log.read;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.engine.Block;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import dev.midge.host.safety.Output;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a replay differs from its log. Elements and outputs are paired by name. */
public final class Comparison {
    /** The first tick in which something differed, and what it was. */
    public record Difference(long tick, long timeNanos, String what) {}

    /** How one output differed over all ticks. */
    public record Spread(String output, long ticksDiffering, double rms, double largest) {}

    private final List<String> outputNames;
    private final int[] recordedOutput;
    private final Block[] elements;
    private final int[] recordedElement;
    private final long[] differing;
    private final double[] squares;
    private final double[] largest;
    private long ticks;
    private Optional<Difference> firstElement = Optional.empty();
    private Optional<Difference> firstOutput = Optional.empty();

    /** Refuses a controller with other outputs. */
    public Comparison(Manifest manifest, Controller controller) {
        Vehicle vehicle = controller.vehicle();
        outputNames = vehicle.outputs().stream().map(Output::name).toList();
        if (!Set.copyOf(outputNames).equals(Set.copyOf(manifest.outputs()))) {
            throw vehicle.tree()
                    .place()
                    .problem("a replay needs the outputs that were recorded: " + String.join(", ", manifest.outputs()));
        }
        recordedOutput =
                outputNames.stream().mapToInt(manifest.outputs()::indexOf).toArray();
        elements = controller.brain().elements().stream()
                .filter(block -> manifest.elements().contains(block.name()))
                .toArray(Block[]::new);
        recordedElement = Stream.of(elements)
                .mapToInt(block -> manifest.elements().indexOf(block.name()))
                .toArray();
        differing = new long[recordedOutput.length];
        squares = new double[recordedOutput.length];
        largest = new double[recordedOutput.length];
    }

    /** The index of the first element whose values differ from a tick's, or -1. */
    public int firstDiffering(LoggedTick tick) {
        for (int i = 0; i < elements.length; i++) {
            if (elements[i].checksum() != tick.checksum(recordedElement[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Compares one tick. */
    public void add(LoggedTick tick, Outputs outputs) {
        ticks++;
        int element = firstElement.isEmpty() ? firstDiffering(tick) : -1;
        if (element >= 0) {
            firstElement = at(tick, "element " + Spelling.quote(elements[element].name()));
        }
        if (firstOutput.isEmpty() && (outputs.mode() != tick.mode() || outputs.faults() != tick.faults())) {
            firstOutput = at(
                    tick,
                    "the mode, " + describe(outputs.mode(), outputs.faults()) + " where the log has "
                            + describe(tick.mode(), tick.faults()));
        }
        for (int i = 0; i < recordedOutput.length; i++) {
            float recorded = tick.commands()[recordedOutput[i]];
            float replayed = outputs.commands()[i];
            if (Float.compare(recorded, replayed) != 0) {
                double error = Math.abs((double) replayed - recorded);
                differing[i]++;
                squares[i] += error * error;
                largest[i] = Math.max(largest[i], error);
                if (firstOutput.isEmpty()) {
                    firstOutput = at(
                            tick,
                            "output " + Spelling.quote(outputNames.get(i)) + ", " + replayed + " where the log has "
                                    + recorded);
                }
            }
        }
    }

    private static Optional<Difference> at(LoggedTick tick, String what) {
        return Optional.of(new Difference(tick.number(), tick.timeNanos(), what));
    }

    private static String describe(Mode mode, int faults) {
        return Param.word(mode)
                + (faults == 0
                        ? ""
                        : " " + Fault.in(faults).stream().map(Param::word).toList());
    }

    /** The number of ticks compared. */
    public long ticks() {
        return ticks;
    }

    /** The first element, in the order of the schedule, whose values differed. */
    public Optional<Difference> firstElement() {
        return firstElement;
    }

    /** The first difference in an output, the mode or the faults. */
    public Optional<Difference> firstOutput() {
        return firstOutput;
    }

    /** For each output. */
    public List<Spread> spreads() {
        return IntStream.range(0, differing.length)
                .mapToObj(i -> new Spread(
                        outputNames.get(i), differing[i], Math.sqrt(squares[i] / Math.max(1, ticks)), largest[i]))
                .toList();
    }
}
