package dev.midge.host.log.format;

import dev.midge.dft.engine.Port;
import dev.midge.dft.signal.Shape;
import dev.midge.host.sensor.SampleBatch;
import dev.midge.host.sensor.Sensor;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values over time in a log: single numbers with the names in {@code columns}, or else the cells of a shape. */
public record Series(Kind kind, String name, List<String> columns, Shape shape) {
    /** Where the values come from. */
    public enum Kind {
        /** The guard's commands, every tick. */
        OUTPUTS,
        /** Every sample that the controller took. */
        SENSOR,
        /** A signal of the brain, at the log's rate. */
        SIGNAL,
        /** Where the brain believes that it is: north and east. */
        TRACK,
        /** The simulator's true pose: north, east, down and yaw. */
        TRUTH
    }

    /** Named single numbers. */
    public static Series of(Kind kind, String name, List<String> columns) {
        return new Series(kind, name, columns, Shape.SCALAR);
    }

    /** The cells of a shape; a single number becomes the column "value". */
    public static Series of(Kind kind, String name, Shape shape) {
        return new Series(kind, name, shape.rank() == 0 ? List.of("value") : List.of(), shape);
    }

    /** A sensor's samples. Where it has several ports, each cell of each is a column. */
    public static Series of(Sensor sensor) {
        List<Port> ports = sensor.ports();
        return ports.size() == 1 && ports.get(0).shape().rank() > 0
                ? of(Kind.SENSOR, sensor.name(), ports.get(0).shape())
                : of(
                        Kind.SENSOR,
                        sensor.name(),
                        ports.stream().flatMap(Series::columnsOf).toList());
    }

    private static Stream<String> columnsOf(Port port) {
        return port.shape().rank() == 0
                ? Stream.of(port.name())
                : IntStream.range(0, port.shape().cells()).mapToObj(cell -> port.name() + "-" + cell);
    }

    /** The number of values at one time. */
    public int length() {
        return shape.rank() == 0 ? columns.size() : shape.cells();
    }

    /** How many of its messages one tick can have. */
    public int mostATick() {
        return kind == Kind.SENSOR ? SampleBatch.capacity(length()) : 1;
    }

    /** Whether it holds a camera's 8-bit frames. */
    public boolean isCamera() {
        return isColourCamera() || (kind == Kind.SENSOR && shape.rank() == 2);
    }

    /** Whether those frames have red, green and blue. */
    public boolean isColourCamera() {
        return kind == Kind.SENSOR && shape.rank() == 3 && shape.axis(2).cells() == 3;
    }
}
