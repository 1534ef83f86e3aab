package dev.midge.dft.kernel;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Vector code boxes every vector until the optimising compiler has taken it. This runs each kernel on scratch arrays
 * until it stops allocating, with sizes that take every branch, so that no real shape can undo the compilation.
 */
final class VectorWarmUp {
    /** Enough for an emulated ARM core. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final int[] COUNTS = {1, 7, 16, 40, 64, 100, 129, 400};
    private static final int[] REACHES = {0, 1, 9, 25};
    private static final int ROOM = 1024;

    /** The kernels to use and, where they are the plain ones, why. */
    record Result(Kernels kernels, String failure) {}

    private static @Nullable Result result;

    private VectorWarmUp() {}

    static synchronized Result once() {
        if (result == null) {
            result = load();
        }
        return result;
    }

    private static Result load() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return failed("Java was started without --add-modules jdk.incubator.vector");
        }
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("emulated-client") || mode.contains("interpreted")) {
            return failed("this JVM has no optimising compiler, so vector code would allocate");
        }
        try {
            Class<?> type = Class.forName(Kernels.class.getPackageName() + ".VectorKernels");
            return warm(type.asSubclass(Kernels.class).getDeclaredConstructor().newInstance(), PATIENCE);
        } catch (ReflectiveOperationException | LinkageError e) {
            return failed("vector code does not load here (" + Objects.requireNonNullElse(e.getCause(), e) + ")");
        }
    }

    static Result warm(Kernels kernels, Duration patience) {
        float[] from = new float[ROOM];
        float[] to = new float[ROOM];
        for (int i = 0; i < ROOM; i++) {
            from[i] = 3 * (i % 19 - 9);
        }
        float[][] taps =
                Arrays.stream(REACHES).mapToObj(reach -> new float[reach + 1]).toArray(float[][]::new);
        int[][] offsets = Arrays.stream(taps).map(row -> new int[row.length]).toArray(int[][]::new);
        List<IntConsumer> drills = List.of(
                count -> kernels.sum(from, count, to),
                count -> kernels.addScaled(0.5f, from, from, to, count),
                count -> kernels.relax(to, from, 1, 0.1f, count),
                count -> kernels.logistic(from, 4, to, count),
                count -> kernels.fastSigmoid(from, 4, to, count),
                count -> {
                    for (float[] row : taps) {
                        kernels.convolve(from, 128, 1, row, 1, row.length - 1, to, 0, count);
                        kernels.convolve(from, 128, 5, row, 3, row.length - 1, to, 0, count);
                    }
                },
                count -> {
                    for (int i = 0; i < taps.length; i++) {
                        kernels.weigh(from, 128, offsets[i], taps[i], to, 0, count);
                    }
                });
        long deadline = System.nanoTime() + patience.toNanos();
        for (IntConsumer drill : drills) {
            while (allocates(drill)) {
                if (System.nanoTime() - deadline > 0) {
                    return failed("vector code still allocates after warming up");
                }
            }
        }
        return new Result(kernels, "");
    }

    private static boolean allocates(IntConsumer drill) {
        long before = ThreadMeter.allocatedBytes();
        for (int round = 0; round < 20; round++) {
            for (int count : COUNTS) {
                drill.accept(count);
            }
        }
        return ThreadMeter.allocatedBytes() != before;
    }

    private static Result failed(String reason) {
        return new Result(Kernels.plain(), reason);
    }
}
