package dev.midge.host.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.host.Toy;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.control.VehicleIo;
import dev.midge.host.safety.Fault;
import dev.midge.host.sensor.VirtualClock;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WatchdogTest implements VehicleIo {
    private final VirtualClock clock = new VirtualClock();
    private final Vehicle vehicle = Toy.vehicle();
    private final Outputs full = new Outputs(vehicle);
    private int beats;
    private boolean guardAlive = true;
    private final Watchdog watchdog =
            new Watchdog(vehicle, this, clock, true, () -> ++beats > 0 && guardAlive, Optional.empty());
    private float command;

    @Override
    public boolean sense(Inputs inputs) {
        return true;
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
}
