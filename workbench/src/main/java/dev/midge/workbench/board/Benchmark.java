package dev.midge.workbench.board;

import dev.midge.dft.engine.Architecture;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.kernel.ThreadMeter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;

/** Times an architecture's step once it has settled. {@code feed} writes its inputs before each step. */
public record Benchmark(Architecture architecture, Runnable feed) {
    private static final int SETTLING_STEPS = 300;
    private static final int BATCHES = 15;
    private static final long BATCH_NANOS = 80_000_000;

    /** The best batch's thread CPU time as it settles and with no quiet region, the wall time of single steps, and the share of each element. */
    public record Result(
            String kernels,
            double microsPerStep,
            double microsAllActive,
            double p99Micros,
            double bytesPerStep,
            Map<String, Double> microsByElement) {}

    /** Takes a few seconds. */
    public Result run(KernelChoice kernels, Consumer<String> notes) {
        architecture.warmUp(kernels, () -> steps(1), notes);
        long start = ThreadMeter.cpuNanos();
        steps(SETTLING_STEPS);
        long count = Math.max(1, BATCH_NANOS * SETTLING_STEPS / Math.max(1, ThreadMeter.cpuNanos() - start));
        architecture.skipQuiet(false);
        double allActive = bestMicros(count);
        architecture.skipQuiet(true);
        double micros = bestMicros(count);
        long allocated = ThreadMeter.allocatedBytes();
        steps(3 * count);
        double bytes = (ThreadMeter.allocatedBytes() - allocated) / (3.0 * count);
        double p99 = p99Micros(3 * count);
        String name = architecture.kernels().name();
        return new Result(name, round(micros), round(allActive), p99, bytes, shares(micros, 3 * count));
    }

    private double bestMicros(long count) {
        long best = Long.MAX_VALUE;
        for (int batch = 0; batch < BATCHES; batch++) {
            long start = ThreadMeter.cpuNanos();
            steps(count);
            best = Math.min(best, ThreadMeter.cpuNanos() - start);
        }
        return best / 1e3 / count;
    }

    private void steps(long count) {
        for (long i = 0; i < count; i++) {
            feed.run();
            architecture.step();
        }
    }

    private double p99Micros(long count) {
        Histogram times = new Histogram(3);
        for (long i = 0; i < count; i++) {
            long start = System.nanoTime();
            steps(1);
            times.recordValue(System.nanoTime() - start);
        }
        return times.getValueAtPercentile(99) / 1e3;
    }

    /** Splits the step's time in proportion to each element's, less the cost of reading the stopwatch. */
    private Map<String, Double> shares(double micros, long count) {
        long[] nanos = new long[architecture.elements().size()];
        for (long i = 0; i < count; i++) {
            feed.run();
            architecture.step(System::nanoTime, nanos);
        }
        long reading = Long.MAX_VALUE;
        for (int i = 0; i < 100_000; i++) {
            long start = System.nanoTime();
            reading = Math.min(reading, System.nanoTime() - start);
        }
        long overhead = reading * count;
        Arrays.setAll(nanos, i -> Math.max(1, nanos[i] - overhead));
        double total = (double) Arrays.stream(nanos).sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int i = 0; i < nanos.length; i++) {
            shares.put(architecture.elements().get(i).name(), round(micros * nanos[i] / total));
        }
        return shares;
    }

    private static double round(double micros) {
        return Math.rint(micros * 1e4) / 1e4;
    }
}
