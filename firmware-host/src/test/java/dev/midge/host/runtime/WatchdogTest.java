package dev.midge.host.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.host.Toy;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.VirtualClock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchdogTest implements VehicleIo {
    private final VirtualClock clock = new VirtualClock();
    private final Vehicle vehicle = Toy.vehicle();
    private final Outputs full = new Outputs(vehicle);
    private int beats;
    private boolean guardAlive = true;
    private final Watchdog watchdog =
            new Watchdog(vehicle, this, clock, true, () -> ++beats > 0 && guardAlive, Optional.empty());
    private float command;
    private boolean writable = true;

    @Override
    public boolean sense(Inputs inputs) {
        inputs.sample(0).values()[0] = 1 + inputs.tick() % 2;
        inputs.sample(0).stamp(inputs.timeNanos());
        return true;
    }

    @Override
    public boolean outputsWork() {
        return writable;
    }

    @Override
    public void act(Outputs outputs) {
        command = outputs.commands()[0];
    }

    @Test
    void aHungLoopGetsSafeOutputsAndNoMoreHeartbeats() {
        full.commands()[0] = 1;
        watchdog.act(full);
        while (watchdog.check() == 0) {
            assertThat(command).isOne();
            clock.sleepUntil(clock.nanos() + Watchdog.PERIOD_NANOS);
        }
        assertThat(command).isEqualTo(0.125f);
        assertThat(clock.nanos()).isEqualTo(160_000_000);
        watchdog.check();
        assertThat(beats).isEqualTo(8);

        watchdog.act(full);
        assertThat(command).as("what was decided before the stall").isEqualTo(0.125f);
    }

    @Test
    void aLostGuardIsAnAlarm() {
        guardAlive = false;
        watchdog.check();
        Inputs inputs = new Inputs(vehicle);
        watchdog.sense(inputs);
        assertThat(Fault.in(inputs.alarms())).containsExactly(Fault.GUARD_LOST);
    }

    @Test
    void whileAnOutputCannotBeWrittenTheGuardIsLeftToTrip() {
        writable = false;
        watchdog.check();
        assertThat(beats).isZero();
    }

    /** Such a gap skips two slots, which the monitor alone would let pass. */
    @ParameterizedTest
    @CsvSource({"171, true", "171, false", "185, true", "199, true", "199, false"})
    void everyGapThatCutsTheMotorsIsAFaultAndTheyReturnWithSlew(int gapMillis, boolean checkedMeanwhile) {
        Vehicle slow = Toy.vehicle("step=50ms", "outputs.motor.slew=2/s");
        Watchdog watching = new Watchdog(slow, this, clock, true, () -> true, Optional.empty());
        VehicleRuntime runtime = new VehicleRuntime(slow, watching, watching, clock);
        List<Float> after = new ArrayList<>();
        Set<Fault> faults = new HashSet<>();
        runtime.listen((inputs, outputs, late, busy) -> {
            faults.addAll(Fault.in(outputs.faults()));
            if (inputs.tick() == 20) {
                assertThat(command).isOne();
                clock.sleepUntil(clock.nanos() + gapMillis * 1_000_000L);
                assertThat(!checkedMeanwhile || watching.check() > 0).isTrue();
            } else if (inputs.tick() > 20) {
                after.add(command);
            }
        });
        runtime.arm(0);
        runtime.run(3_000_000_000L);
        assertThat(faults).containsExactly(Fault.LOOP_STALL);
        assertThat(after).startsWith(0.125f).endsWith(1f);
        IntStream.range(1, after.size())
                .forEach(i -> assertThat(after.get(i) - after.get(i - 1)).isBetween(0f, 0.101f));
    }
}
