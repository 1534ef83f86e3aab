package dev.midge.host.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.midge.dft.engine.State;
import dev.midge.host.Toy;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OutputLimiterTest {
    @Property(tries = 200, seed = "1")
    void noFloatLeavesTheRangeOrTheSlewLimit(@ForAll long seed) {
        Random random = new Random(seed);
        float[] odd = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.MAX_VALUE, -0f, 1, -1};
        OutputLimiter guard =
                new OutputLimiter(Toy.vehicle("outputs.motor.slew=4/s").outputs(), Toy.STEP, new State());
        float last = 0.125f;
        for (int tick = 0; tick < 300; tick++) {
            float[] command = {
                random.nextBoolean() ? odd[random.nextInt(odd.length)] : Float.intBitsToFloat(random.nextInt())
            };
            guard.apply(Mode.ARMED, command);
            assertThat(command[0]).isBetween(-0.5f, 1f).isCloseTo(last, within(0.080001f));
            last = command[0];
        }
    }
}
