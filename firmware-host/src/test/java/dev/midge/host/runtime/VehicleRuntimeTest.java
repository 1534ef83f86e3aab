package dev.midge.host.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.midge.host.Toy;
import dev.midge.host.command.Order;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.LoopMeter;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.sensor.VirtualClock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

class VehicleRuntimeTest implements VehicleIo {
    private final VirtualClock clock = new VirtualClock();
    private final LoopMeter meter = new LoopMeter();
    private final VehicleRuntime loop = new VehicleRuntime(new Controller(Toy.vehicle()), this, clock, List.of(meter));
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
        loop.order(Order.ARM);
        assertThatThrownBy(() -> loop.run(Long.MAX_VALUE)).isInstanceOf(OutOfMemoryError.class);
        assertThat(commands).containsExactly(1f, 1f, 0.125f);
    }

    @Test
    void anOrderToStopIsNotLostToOneToArm() {
        loop.order(Order.STOP);
        loop.order(Order.ARM);
        loop.run(3 * Toy.STEP);
        assertThat(commands).containsOnly(0.125f);
    }
}
