package dev.midge.dft.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.Architectures;
import dev.midge.dft.Brains;
import dev.midge.dft.engine.Architecture;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Both kernel paths against a naive double-precision field, and against each other. Also run with 128-bit vectors. */
class KernelsTest {
    private static final Kernels VECTOR = KernelChoice.VECTOR.resolve(note -> {});

    @Property(tries = 80, seed = "1")
    void aRandomFieldFollowsTheNaiveEquationOnBothPaths(@ForAll long seed) {
        NaiveField naive = new NaiveField(new Random(seed));
        Architecture plain = Architectures.parse(naive.yaml());
        Architecture vector = Architectures.parse(naive.yaml());
        vector.use(VECTOR);
        for (int step = 0; step < 6; step++) {
            naive.step();
            plain.step();
            vector.step();
        }
        float[] activation = plain.signal("u.activation").values();
        for (int i = 0; i < activation.length; i++) {
            assertThat((double) activation[i]).isCloseTo(naive.activation[i], within(1e-4));
        }
        assertThat(vector.state().snapshot()).isEqualTo(plain.state().snapshot());
    }

    @Property(tries = 300, seed = "2")
    void everyKernelGivesTheSameBitsForAnyFloats(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int count) {
        assertThat(results(VECTOR, seed, count)).containsExactly(results(Kernels.plain(), seed, count));
    }

    @Property(tries = 60, seed = "3")
    void passingOverQuietRegionsChangesNoBit(@ForAll long seed) {
        Random random = new Random(seed);
        String axes = IntStream.range(0, 2 + random.nextInt(2))
                .mapToObj(a -> "{name: a%d, from: 0, to: 40, cells: %d, wrap: %b}"
                        .formatted(a, 28 + random.nextInt(20), random.nextBoolean()))
                .toList()
                .toString();
        String border = List.of("zero", "wrap", "reflect", "replicate").get(random.nextInt(4));
        String yaml = """
            a: {type: bump, axes: %s, at: %s, width: 0.5}
            b: {type: bump, axes: %1$s, at: %s, width: 0.5}
            both: {type: sum, inputs: [a, b]}
            k: {type: interaction, from: both, excite: {strength: 1, width: %s, border: %s}, inhibit: {strength: 1, width: 1, shift: 2}}
            """;
        Supplier<String> place = () -> Arrays.toString(
                random.ints(axes.split("name", -1).length - 1, 0, 40).toArray());
        yaml = yaml.formatted(axes, place.get(), place.get(), 0.3 + 4 * random.nextDouble(), border);
        Architecture skipping = Brains.of(yaml);
        Architecture dense = Brains.of(yaml);
        skipping.use(VECTOR);
        dense.skipQuiet(false);
        assertThat(Brains.stepped(skipping, 1).state().snapshot())
                .isEqualTo(Brains.stepped(dense, 1).state().snapshot());
    }

    private static int[] results(Kernels kernels, long seed, int count) {
        Random random = new Random(seed);
        float[] odd = {
            0, -0f, Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.MIN_VALUE, Float.MAX_VALUE
        };
        boolean wild = random.nextInt(3) == 0;
        float[] from = new float[count];
        for (int i = 0; i < count; i++) {
            from[i] = wild && random.nextInt(8) == 0
                    ? odd[random.nextInt(odd.length)]
                    : (float) random.nextGaussian() * 8;
        }
        float[][] to = new float[5][count];
        to[0][0] = kernels.sum(from, count, new float[16]);
        kernels.logistic(from, random.nextFloat() * 10, to[1], count);
        kernels.fastSigmoid(from, random.nextFloat() * 100, to[2], count);
        kernels.addScaled(random.nextFloat(), from, to[1], to[3], count);
        kernels.addScaled(3, to[2], to[4], to[4], count);
        kernels.relax(to[4], from, -5, 0.1f, count);
        return IntStream.range(0, 5 * count)
                .map(i -> Float.floatToIntBits(to[i / count][i % count]))
                .toArray();
    }

    @Test
    void vectorKernelsStopAllocating() {
        NaiveField naive = new NaiveField(new Random(5));
        Architecture field = Architectures.parse(naive.yaml(), "brain.u.noise=0.1");
        ByteBuffer start = field.state().snapshot();
        field.warmUp(KernelChoice.VECTOR, field::step, note -> {});
        assertThat(field.state().snapshot()).as("the warm-up leaves no trace").isEqualTo(start);
        // The JIT allocates a class's string constants once, when it first optimises it, so a window may be unlucky.
        long allocated = -1;
        for (int window = 0; window < 8 && allocated != 0; window++) {
            long before = ThreadMeter.allocatedBytes();
            for (int i = 0; i < 2000; i++) {
                field.step();
            }
            allocated = ThreadMeter.allocatedBytes() - before;
        }
        assertThat(allocated).isZero();
        assertThat(field.kernels().name()).isEqualTo("vector");
    }

    @Test
    void aStepThatKeepsAllocatingFallsBackToPlainKernels() {
        Architecture field = Architectures.parse(new NaiveField(new Random(5)).yaml());
        List<String> notes = new ArrayList<>();
        Object[] garbage = new Object[1];
        Runnable leaky = () -> garbage[0] = new byte[16];
        field.warmUp(KernelChoice.AUTO, leaky, notes::add);
        assertThat(field.kernels().name()).isEqualTo("plain");
        assertThat(notes).singleElement().asString().contains("still allocates");
        assertThatThrownBy(() -> field.warmUp(KernelChoice.VECTOR, leaky, notes::add))
                .hasMessageContaining("still allocates");
    }
}
