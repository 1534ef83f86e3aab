package dev.midge.host.control;

import dev.midge.camera.source.FrameSize;
import dev.midge.dft.math.Trig;
import dev.midge.host.command.Order;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import java.util.stream.IntStream;

/** Inputs for a warm-up or a benchmark: an order to arm, and in every tick a pattern that has moved a little. */
public final class MadeUpInputs {
    private static final int FRAMES = 16;

    private final Inputs inputs;
    private final long stepNanos;
    private final float[][][] patterns;
    private long tick;

    /** For a vehicle's sensors. */
    public MadeUpInputs(Vehicle vehicle) {
        inputs = new Inputs(vehicle);
        stepNanos = vehicle.stepNanos();
        patterns = vehicle.sensors().stream()
                .map(sensor -> IntStream.range(0, FRAMES)
                        .mapToObj(frame -> pattern(sensor, frame))
                        .toArray(float[][]::new))
                .toArray(float[][][]::new);
    }

    /** The next tick's inputs, in the same object each time. */
    public Inputs next() {
        inputs.begin(tick, tick * stepNanos, 0);
        inputs.order(Order.ARM);
        for (int i = 0; i < patterns.length; i++) {
            float[] pattern = patterns[i][(int) (tick % FRAMES)];
            System.arraycopy(pattern, 0, inputs.sample(i).values(), 0, pattern.length);
            inputs.sample(i).stamp(inputs.timeNanos());
        }
        tick++;
        return inputs;
    }

    /** Waves that slide half a pixel a frame, and are back where they began after the last. */
    private static float[] pattern(Sensor sensor, int frame) {
        int width = sensor.frameSize().map(FrameSize::width).orElse(1);
        float[] values = new float[sensor.length()];
        for (int i = 0; i < values.length; i++) {
            int row = i / width;
            double down = (row - frame / 2.0) * Math.PI / 4;
            values[i] = Sample.grey((int) (128 + 50 * Trig.sin(down) + 50 * Trig.sin(0.7 * (i % width))));
        }
        return values;
    }
}
