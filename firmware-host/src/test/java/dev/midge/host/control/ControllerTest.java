package dev.midge.host.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.midge.dft.kernel.KernelChoice;
import dev.midge.host.Toy;
import dev.midge.host.command.Order;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ControllerTest {
    private final Vehicle vehicle = Toy.vehicle();
    private final Controller controller = new Controller(vehicle);
    private final Inputs inputs = new Inputs(vehicle);
    private final Outputs outputs = new Outputs(vehicle);
    private long tick;

    private float step(Order order, Float light, int skipped) {
        inputs.begin(tick, tick++ * Toy.STEP, skipped);
        inputs.order(order);
        if (light != null) {
            inputs.sample(0).values()[0] = light;
            inputs.sample(0).stamp(inputs.timeNanos());
        }
        controller.step(inputs, outputs);
        return outputs.commands()[0];
    }

    @Test
    void outputsAreSafeUnlessArmed() {
        assertThat(step(Order.NONE, 0.75f, 0)).isEqualTo(0.125f);
        assertThat(step(Order.ARM, 0.75f, 0)).isEqualTo(0.75f);
        assertThat(step(Order.NONE, 7f, 0)).isEqualTo(1);
        assertThat(step(Order.DISARM, 0.75f, 0)).isEqualTo(0.125f);
    }

    @Test
    void itDoesNotArmBeforeEverySensorHasDelivered() {
        step(Order.ARM, null, 0);
        step(Order.NONE, 1f, 0);
        assertThat(outputs.mode()).isEqualTo(Mode.DISARMED);
    }

    @Test
    void aStaleSensorCutsTheMotorsUntilItHasBeenBackForAWhile() {
        step(Order.ARM, 1f, 0);
        assertThat(Stream.generate(() -> step(Order.NONE, null, 0)).limit(6))
                .containsExactly(1f, 1f, 1f, 1f, 1f, 0.125f);
        assertThat(Fault.in(outputs.faults())).containsExactly(Fault.STALE_SENSOR);
        assertThat(Stream.generate(() -> step(Order.NONE, 1f, 0)).limit(24)).containsOnly(0.125f);
        assertThat(step(Order.NONE, 1f, 0)).isEqualTo(1);
    }

    @Test
    void nanStopsTheVehicleForGood() {
        step(Order.ARM, 1f, 0);
        assertThat(step(Order.NONE, Float.NaN, 0)).isEqualTo(0.125f);
        assertThat(Stream.generate(() -> step(Order.ARM, 1f, 0)).limit(100)).containsOnly(0.125f);
        assertThat(outputs.mode()).isEqualTo(Mode.STOPPED);
    }

    @Test
    void oneShortStallIsNoFaultButRepeatedMissesAre() {
        step(Order.ARM, 1f, 0);
        assertThat(step(Order.NONE, 1f, 5)).isEqualTo(1);
        IntStream.range(0, 15).forEach(i -> step(Order.NONE, 1f, 1));
        assertThat(Fault.in(outputs.faults())).containsExactly(Fault.OVERRUNS);
        assertThat(outputs.commands()).containsExactly(0.125f);
    }

    @Test
    void theWarmUpLeavesItDisarmedAndUnchanged() {
        ByteBuffer before = controller.brain().state().snapshot();
        controller.warmUp(KernelChoice.PLAIN, note -> {});
        assertThat(controller.brain().state().snapshot()).isEqualTo(before);
        assertThat(step(Order.NONE, 1f, 0)).isEqualTo(0.125f);
    }

    @Test
    void outputsAreChecked() {
        assertThatThrownBy(() -> Toy.vehicle("outputs.motor.safe=2")).hasMessageContaining("must be within the range");
        assertThatThrownBy(() -> Toy.vehicle("outputs.motor.from=eye")).hasMessageContaining("shape mismatch");
        assertThatThrownBy(() -> Toy.vehicle("outputs.motor.from=whish")).hasMessageContaining("did you mean 'wish'");
    }
}
