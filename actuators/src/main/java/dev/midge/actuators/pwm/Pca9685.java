package dev.midge.actuators.pwm;

import dev.midge.actuators.board.SysfsFile;
import dev.midge.actuators.bus.I2cDevice;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * NXP's 16-channel PWM chip. The loop only notes the pulses that it wants; {@link #work}, on another thread, takes them
 * over the bus. Until it is energised, every output is low and the output-enable pin (active low) is high.
 */
public final class Pca9685 implements Closeable {
    /** Setting this bit of {@code ALL_LED_OFF_H} takes every output low at the end of its pulse. */
    public static final int FULL_OFF = 0x10;

    /** The register that switches all channels off. */
    public static final int ALL_LED_OFF_H = 0xFD;

    /** The number of outputs. */
    public static final int CHANNELS = 16;

    private static final int MODE1 = 0x00;
    private static final int MODE2 = 0x01;
    private static final int LED0_ON_L = 0x06;
    private static final int PRE_SCALE = 0xFE;
    private static final int AUTO_INCREMENT = 0x20;
    private static final int SLEEP = 0x10;

    /** Push-pull outputs that are low while the output-enable pin is high. */
    private static final int TOTEM_POLE = 0x04;

    private static final int STEPS = 4096;
    private static final long OSCILLATOR_START_NANOS = 1_000_000;

    /** After a freeze, the pulses that were wanted before it must not come back. */
    private static final long EXPIRY_NANOS = 250_000_000;

    /** Setting the chip up takes 3 looks of 20 ms, and a busy machine may stall for 5. */
    private static final int MOST_IDLE_LOOKS = 12;

    private final IOException hang = new IOException("its thread has hung or died, so the bus may be stuck");
    private final AtomicLong changes = new AtomicLong();
    private final AtomicInteger idleLooks = new AtomicInteger();
    private volatile long changesWritten;
    private final I2cDevice chip;
    private final Optional<SysfsFile> enablePin;
    private final LongSupplier clock;
    private final LongConsumer sleep;
    private final int prescale;
    private final float periodMicros;
    private final AtomicIntegerArray wanted = new AtomicIntegerArray(CHANNELS);
    private final int[] safe = new int[CHANNELS];
    private final byte[] buffer = new byte[1 + 4 * CHANNELS];
    private volatile Runnable wake = () -> {};
    private volatile long wantedNanos;
    private volatile boolean energised;
    private volatile @Nullable IOException failure;
    private int used;
    private boolean pulsing;
    private boolean closed;

    /** Sets the chip up with all outputs off. {@code enablePin} must already be high. */
    public Pca9685(
            I2cDevice chip,
            Optional<SysfsFile> enablePin,
            double oscillatorHertz,
            double hertz,
            LongSupplier clock,
            LongConsumer sleep)
            throws IOException {
        this.chip = chip;
        this.enablePin = enablePin;
        this.clock = clock;
        this.sleep = sleep;
        prescale = (int) Math.max(3, Math.min(255, Math.round(oscillatorHertz / (STEPS * hertz)) - 1));
        periodMicros = (float) (1e6 * STEPS * (prescale + 1) / oscillatorHertz);
        setUp();
    }

    private void setUp() throws IOException {
        // Sleep cuts a pulse short, which an ESC takes for a command, so the pulses end first. They may be at any rate.
        chip.set(ALL_LED_OFF_H, FULL_OFF, buffer);
        sleep.accept(45_000_000);
        chip.set(MODE1, SLEEP | AUTO_INCREMENT, buffer);
        chip.set(PRE_SCALE, prescale, buffer);
        chip.set(MODE2, TOTEM_POLE, buffer);
        chip.set(MODE1, AUTO_INCREMENT, buffer);
        sleep.accept(OSCILLATOR_START_NANOS);
        writePulses(CHANNELS, false);
        if (chip.get(PRE_SCALE, buffer) != prescale) {
            throw new IOException("the chip is no PCA9685: it does not keep its prescaler");
        }
    }

    /** Takes a channel, which gives its safe pulse once the chip is energised. */
    public synchronized PwmChannel open(int channel, float safeMicros) {
        safe[channel] = steps(safeMicros);
        wanted.set(channel, safe[channel]);
        used = Math.max(used, channel + 1);
        return new PwmChannel() {
            @Override
            public void setPulse(float micros) {
                wantedNanos = clock.getAsLong();
                if (wanted.getAndSet(channel, steps(micros)) != steps(micros)) {
                    changes.incrementAndGet();
                    wake.run();
                }
            }

            @Override
            public float periodMicros() {
                return periodMicros;
            }

            @Override
            public void close() {}
        };
    }

    /** Lets pulses out, or ends them. */
    public void energise(boolean on) {
        if (energised != on) {
            energised = on;
            changes.incrementAndGet();
            wake.run();
        }
    }

    /** Starts the thread that does the work: at once after a change, and every 20 ms besides. */
    public void start() {
        Thread thread = new Thread(
                () -> {
                    while (work()) {
                        LockSupport.parkNanos(20_000_000);
                    }
                },
                "midge-pca9685");
        thread.setDaemon(true);
        wake = () -> LockSupport.unpark(thread);
        thread.start();
    }

    /** Brings the chip up to date, and sets it up again if it has lost power. Returns false once it is closed. */
    public synchronized boolean work() {
        if (closed) {
            return false;
        }
        long wantedChanges = changes.get();
        try {
            if ((chip.get(MODE1, buffer) & (SLEEP | AUTO_INCREMENT)) != AUTO_INCREMENT) {
                setUp();
            }
            if (energised) {
                writePulses(used, true);
                pulsing = true;
                // What a write carried through a hang is old, and must be replaced first.
                enable(idleLooks.get() < MOST_IDLE_LOOKS);
            } else if (pulsing) {
                endPulses();
            }
            failure = null;
            changesWritten = wantedChanges;
        } catch (IOException e) {
            failure = e;
            disableQuietly();
        }
        idleLooks.set(0);
        return true;
    }

    /** One look at its thread. Counting looks, not time, keeps a freeze of the whole process from seeming a hang. */
    public boolean hung() {
        return idleLooks.updateAndGet(looks -> Math.min(MOST_IDLE_LOOKS, looks + 1)) == MOST_IDLE_LOOKS;
    }

    /** Whether the chip has all that was last asked of it. */
    public boolean upToDate() {
        return changesWritten == changes.get();
    }

    /** Why the chip cannot be reached just now, if it cannot. */
    public @Nullable IOException failure() {
        return idleLooks.get() == MOST_IDLE_LOOKS ? hang : failure;
    }

    private void endPulses() throws IOException {
        writePulses(used, false);
        sleep.accept((long) (1500 * periodMicros));
        enable(false);
        pulsing = false;
    }

    /** A chip that is cut off from the bus goes on with its last pulses, and only this pin can stop it. */
    private void disableQuietly() {
        try {
            enable(false);
        } catch (IOException e) {
            failure = e;
        }
    }

    private void enable(boolean on) throws IOException {
        if (enablePin.isPresent()) {
            enablePin.get().write(on ? 0 : 1);
        }
    }

    private void writePulses(int channels, boolean on) throws IOException {
        boolean fresh = clock.getAsLong() - wantedNanos < EXPIRY_NANOS;
        buffer[0] = LED0_ON_L;
        for (int channel = 0; channel < channels; channel++) {
            int steps = !on ? 0 : fresh ? wanted.get(channel) : safe[channel];
            // Equal on and off counts are forbidden: always low and always high each have a bit of their own.
            int onCount = steps == STEPS ? STEPS : 0;
            int offCount = steps == 0 ? STEPS : steps % STEPS;
            buffer[1 + 4 * channel] = 0;
            buffer[2 + 4 * channel] = (byte) (onCount >> 8);
            buffer[3 + 4 * channel] = (byte) offCount;
            buffer[4 + 4 * channel] = (byte) (offCount >> 8);
        }
        chip.write(buffer, 1 + 4 * channels);
    }

    private int steps(float micros) {
        return Math.max(0, Math.min(STEPS, Math.round(micros / periodMicros * STEPS)));
    }

    /** Lets the last pulses end, and leaves every output low. The chip is never put to sleep. */
    @Override
    public void close() throws IOException {
        // A thread that hangs on the bus holds the lock, and this would hang behind it.
        if (idleLooks.get() == MOST_IDLE_LOOKS) {
            throw hang;
        }
        end();
    }

    private synchronized void end() throws IOException {
        closed = true;
        try (chip) {
            endPulses();
        } finally {
            disableQuietly();
            if (enablePin.isPresent()) {
                enablePin.get().close();
            }
        }
    }
}
