package dev.midge.actuators.pwm;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.board.Programs;
import dev.midge.actuators.board.SafePlan;
import dev.midge.actuators.board.SysfsFile;
import dev.midge.actuators.bus.Buses;
import dev.midge.actuators.bus.I2cDevice;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands out a board's PWM chips, and keeps the plan that makes all its outputs safe from outside. */
public final class PwmChips implements Closeable {
    private final Settings settings;
    private final Buses buses;
    private final SafePlan plan = new SafePlan();
    private @Nullable Pca9685 pca9685;
    private @Nullable SysfsFile claim;

    /** The enable pin once more, for whoever finds that the chip's thread has hung. */
    private @Nullable SysfsFile cutOff;

    /** Touches nothing yet. */
    public PwmChips(Buses buses) {
        this.settings = buses.board();
        this.buses = buses;
    }

    /** The kernel's PWM chip. */
    public SysfsPwm pwm() {
        return SysfsPwm.find(buses.roots().pwm());
    }

    /** The pins and buses beside them. */
    public Buses buses() {
        return buses;
    }

    /** Checks, without changing it, that the PCA9685 answers and that the outside guard could stop it. */
    public void probePca9685() throws IOException {
        Settings keys = settings.get(BoardSettings.PCA9685);
        try (I2cDevice chip = buses.i2c(keys.get(BoardSettings.ADDRESS))) {
            chip.get(0, new byte[1]);
        }
        if (keys.find(BoardSettings.ENABLE_PIN).isEmpty() && !Programs.installed("i2ctransfer")) {
            throw keys.problem(
                    "could not be stopped if midge were killed; wire its OE pin and set enable-pin, or install i2c-tools");
        }
    }

    /** The PCA9685, which is set up when it is first asked for. */
    public Pca9685 pca9685() {
        if (pca9685 == null) {
            Settings keys = settings.get(BoardSettings.PCA9685);
            try {
                probePca9685();
                claim = buses.claim(keys.get(BoardSettings.ADDRESS));
                Optional<Integer> pin = keys.find(BoardSettings.ENABLE_PIN);
                Optional<SysfsFile> enable = pin.map(number -> buses.gpio().output(number, true));
                cutOff = pin.isEmpty() ? null : new SysfsFile(buses.gpio().valueFile(pin.get()));
                int address = keys.get(BoardSettings.ADDRESS);
                pca9685 = new Pca9685(
                        buses.i2c(address),
                        enable,
                        keys.get(BoardSettings.OSCILLATOR),
                        keys.get(BoardSettings.RATE),
                        System::nanoTime,
                        PwmChips::sleep);
                plan.transfer(settings.get(BoardSettings.I2C_BUS), address, Pca9685.ALL_LED_OFF_H, Pca9685.FULL_OFF);
                pin.ifPresent(number -> plan.writeAfterPulses(buses.gpio().valueFile(number), 1));
                pca9685.start();
            } catch (IOException e) {
                throw keys.problem("cannot be reached: " + BadInputException.reason(e));
            }
        }
        return pca9685;
    }

    /** Lets pulses out of a chip that can hold them back, or ends them. */
    public void energise(boolean on) {
        if (pca9685 != null) {
            pca9685.energise(on);
        }
    }

    /** Every 20 ms, from the thread that guards: finds a chip's thread that has hung or died, and raises the enable pin for it. */
    public void supervise() {
        try {
            if (pca9685 != null && pca9685.hung() && cutOff != null) {
                cutOff.write(1);
            }
        } catch (IOException e) {
            // The chip counts as failed already, and the outside guard has that pin too.
        }
    }

    /** Whether every chip has been given all that was last asked of it. */
    public boolean upToDate() {
        return pca9685 == null || pca9685.upToDate();
    }

    /** Whether pulses are held back until {@link #energise}. */
    public boolean gated() {
        return pca9685 != null;
    }

    /** Why an output chip cannot be reached just now, if one cannot. */
    public @Nullable IOException failure() {
        return pca9685 == null ? null : pca9685.failure();
    }

    /** What makes everything that was opened safe. */
    public SafePlan plan() {
        return plan;
    }

    /** A parked thread can be woken early, and these waits must not be cut short. */
    private static void sleep(long nanos) {
        long end = System.nanoTime() + nanos;
        for (long left = nanos; left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (pca9685 != null) {
                pca9685.close();
            }
        } finally {
            for (SysfsFile file :
                    Stream.of(cutOff, claim).filter(Objects::nonNull).toList()) {
                file.close();
            }
        }
    }
}
