package dev.midge.dft.kernel;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A field with random settings, stepped from the definition: every cell against every cell, in doubles. */
final class NaiveField {
    final double[] activation;
    private final int rank;
    private final int[] cells;
    private final double[] cellSize;
    private final boolean[] wrap;
    private final double[] width;
    private final double[] centre;
    private final double global;
    private final boolean fast;

    NaiveField(Random random) {
        rank = 1 + random.nextInt(4);
        int most = new int[] {150, 22, 8, 5}[rank - 1];
        cells = IntStream.range(0, rank).map(i -> 1 + random.nextInt(most)).toArray();
        cellSize = random.doubles(rank, 0.3, 1.5).toArray();
        width = random.doubles(rank, 0.2, 4).toArray();
        centre = random.doubles(rank, -2, 1).toArray();
        wrap = new boolean[rank];
        for (int a = 0; a < rank; a++) {
            wrap[a] = random.nextBoolean();
        }
        global = -0.02 * random.nextInt(2);
        fast = random.nextBoolean();
        activation = new double[Arrays.stream(cells).reduce(1, (a, b) -> a * b)];
        Arrays.fill(activation, -1);
    }

    String yaml() {
        String axes = IntStream.range(0, rank)
                .mapToObj(a -> "{name: a" + a + ", from: -2, to: " + (cells[a] * cellSize[a] - 2) + ", cells: "
                        + cells[a] + ", wrap: " + wrap[a] + "}")
                .toList()
                .toString();
        return """
                format: 1
                step: 20ms
                brain:
                  s: {type: bump, axes: %s, at: %s, width: %s, height: 6}
                  u: {type: field, axes: %1$s, resting-level: -1, output: %s, inputs: [s],
                      kernel: {excite: {strength: 7, width: %3$s}, inhibit: {strength: 4, width: 5}, global: %s}}
                """.formatted(axes, Arrays.toString(centre), Arrays.toString(width), fast ? "fast" : "logistic", global);
    }

    void step() {
        double[] output = Arrays.stream(activation)
                .map(u -> fast ? (1 + 4 * u / (1 + Math.abs(4 * u))) / 2 : 1 / (1 + StrictMath.exp(-4 * u)))
                .toArray();
        double[][] excite = new double[rank][];
        double[][] inhibit = new double[rank][];
        Arrays.setAll(excite, a -> weights(a, width[a]));
        Arrays.setAll(inhibit, a -> weights(a, 5));
        for (int i = 0; i < activation.length; i++) {
            double drive = -1 + stimulus(i);
            for (int j = 0; j < activation.length; j++) {
                double near = 7;
                double far = 4;
                double everywhere = global;
                for (int a = 0; a < rank; a++) {
                    int apart = Math.abs(index(i, a) - index(j, a));
                    apart = wrap[a] ? Math.min(apart, cells[a] - apart) : apart;
                    near *= excite[a][apart];
                    far *= inhibit[a][apart];
                    everywhere *= cellSize[a];
                }
                drive += (near - far + everywhere) * output[j];
            }
            activation[i] += 0.2 * (drive - activation[i]);
        }
    }

    private double[] weights(int a, double sigma) {
        DoubleUnaryOperator gauss =
                k -> Math.abs(k) > Math.ceil(5 * sigma / cellSize[a]) ? 0 : bell(k * cellSize[a] / sigma);
        IntStream offsets = wrap[a]
                ? IntStream.rangeClosed(-(cells[a] - 1) / 2, cells[a] / 2)
                : IntStream.range(1 - cells[a], cells[a]);
        double total = offsets.asDoubleStream().map(gauss).sum();
        return IntStream.range(0, cells[a])
                .asDoubleStream()
                .map(gauss)
                .map(w -> w / total)
                .toArray();
    }

    private double stimulus(int cell) {
        double value = 6;
        for (int a = 0; a < rank; a++) {
            double apart = -2 + (index(cell, a) + 0.5) * cellSize[a] - centre[a];
            value *= bell((wrap[a] ? Math.IEEEremainder(apart, cells[a] * cellSize[a]) : apart) / width[a]);
        }
        return value;
    }

    private int index(int cell, int axis) {
        int rest = cell;
        for (int a = rank - 1; a > axis; a--) {
            rest /= cells[a];
        }
        return rest % cells[axis];
    }

    private static double bell(double z) {
        return StrictMath.exp(-z * z / 2);
    }
}
