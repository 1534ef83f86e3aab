package dev.midge.host.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.midge.host.Toy;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.LoopMeter;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.write.Recording;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.VirtualClock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VehicleRuntimeTest implements VehicleIo {
    private final VirtualClock clock = new VirtualClock();
    private final LoopMeter meter = new LoopMeter();
    private final VehicleRuntime loop = new VehicleRuntime(Toy.vehicle(), this, this, clock);
    private final List<Long> slots = new ArrayList<>();
    private final List<Float> commands = new ArrayList<>();
    private LongConsumer duringTick = tick -> {};

    @Override
    public boolean sense(Inputs inputs) {
        slots.add(inputs.timeNanos() / Toy.STEP);
        inputs.sample(0).values()[0] = 1;
        inputs.sample(0).stamp(inputs.timeNanos());
        duringTick.accept(inputs.tick());
        return true;
    }

    @Override
    public void act(Outputs outputs) {
        commands.add(outputs.commands()[0]);
    }

    @Test
    void missedSlotsAreSkippedAndCountedAndTheGridHolds() {
        duringTick = tick -> clock.sleepUntil(clock.nanos() + (tick == 1 ? 70_000_000 : 1_000_000));
        loop.listen(meter);
        loop.run(7 * Toy.STEP);
        assertThat(slots).containsExactly(0L, 1L, 4L, 5L, 6L);
        assertThat(meter.skippedSlots()).isEqualTo(2);
        assertThat(meter.lateMicros(100)).isCloseTo(10_000, withinPercentage(1));
    }

    @Test
    void theLastOutputsAreSafeAlsoAfterAnError() {
        duringTick = tick -> {
            if (tick == 2) {
                throw new OutOfMemoryError();
            }
        };
        loop.arm(0);
        assertThatThrownBy(() -> loop.run(Long.MAX_VALUE)).isInstanceOf(OutOfMemoryError.class);
        assertThat(commands).containsExactly(1f, 1f, 0.125f);
    }

    @Test
    void everySampleOfAFastSensorCountsAndIsLoggedAndReplays(@TempDir Path folder) throws IOException {
        Vehicle vehicle = Toy.vehicle(
                "sensors.imu=imu", "sensors.bump=bumper", "brain.turned={type: integrator, from: imu.gyro-z}");
        Sample rates = new Sample(6);
        Sample press = new Sample(1);
        // A vibration at the loop's own rate: every other sample alone would show a steady turn.
        VehicleRuntime runtime = new VehicleRuntime(
                vehicle,
                inputs -> {
                    for (int i = 0; i < 2; i++) {
                        rates.values()[5] = i == 0 ? -1 : 1.5f;
                        rates.stamp(inputs.timeNanos() - (1 - i) * Toy.STEP / 2);
                        inputs.add(2, rates);
                        press.values()[0] = 1 - i;
                        press.stamp(rates.validNanos());
                        inputs.add(0, press);
                    }
                    return true;
                },
                this,
                clock);
        Path file = folder.resolve("fast.mcap");
        try (runtime) {
            runtime.record(Recording.into(file, runtime.controller(), "test", "run", List.of()), true);
            runtime.run(50 * Toy.STEP);
        }
        assertThat(runtime.controller().brain().signal("turned").get()).isCloseTo(0.25f, within(1e-4f));
        assertThat(runtime.controller().brain().signal("bump").get())
                .as("a press between two ticks")
                .isOne();
        try (LogReader log = new LogReader(file)) {
            Replay replay = new Replay(log, vehicle, true);
            int[] samples = {0};
            replay.runtime()
                    .listen((inputs, outputs, late, busy) ->
                            samples[0] += log.tick().batch(3).count());
            assertThat(replay.run().firstElement()).isEmpty();
            assertThat(samples[0]).isEqualTo(100);
        }
    }
}
