package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.board.Roots;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.signal.Signal;
import dev.midge.host.control.LoopMeter;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.Recording;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.runtime.Onboard;
import dev.midge.host.runtime.OpenDevices;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Clock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The blimp's whole onboard loop, with camera thread, PWM files, log, watchdog and guard, beside an empty loop on the
 * same grid and priority. They take turns, so that both meet the same machine. Run it by name; see docs/reference/performance.md.
 */
class LoopBenchmark {
    private static final int TURNS = 8;
    private static final long TURN_NANOS = 2_500_000_000L;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {50, 200, 1000})
    void measure(int hertz) throws Exception {
        Vehicle blimp = Vehicle.read(ConfigFile.load(
                Project.BLIMP,
                List.of(
                        "step=" + 1000 / hertz + "ms",
                        "hardware.left.arming=0",
                        "hardware.right.arming=0",
                        "hardware.lift.arming=0")));
        LoopMeter empty = new LoopMeter();
        LoopMeter ours = new LoopMeter();
        LoopMeter frameToPulse = new LoopMeter();
        for (int turn = 0; turn < TURNS; turn++) {
            fly(blimp, ours, frameToPulse);
            Clock clock = Clock.monotonic();
            for (long due = blimp.stepNanos(); due < TURN_NANOS; ) {
                clock.sleepUntil(due);
                long late = clock.nanos() - due;
                empty.add((int) (late / blimp.stepNanos()), late % blimp.stepNanos(), 0);
                due += (late / blimp.stepNanos() + 1) * blimp.stepNanos();
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %d Hz | %s | %s | %s | %s | %d, %d | %.0f <= %.0f |%n",
                hertz,
                spread(empty::lateMicros),
                spread(ours::lateMicros),
                spread(ours::busyMicros),
                spread(frameToPulse::lateMicros),
                empty.skippedSlots(),
                ours.skippedSlots(),
                ours.lateMicros(99),
                1.2 * empty.lateMicros(99) + ours.busyMicros(50));
    }

    private void fly(Vehicle blimp, LoopMeter ours, LoopMeter frameToPulse) throws IOException {
        long[] lastFrame = {Signal.NEVER};
        TickListener latency = (inputs, outputs, late, busy) -> {
            if (inputs.sample(0).validNanos() != lastFrame[0] && outputs.mode() == Mode.ARMED) {
                frameToPulse.add(
                        0, inputs.timeNanos() + late + busy - inputs.sample(0).validNanos(), 0);
            }
            lastFrame[0] = inputs.sample(0).validNanos();
        };
        try (OpenDevices devices = new Hardware(blimp)
                        .open(
                                Roots.around(FakePwm.in(folder).root()),
                                Optional.of(Project.picture("forward_highway.y4m")));
                Onboard onboard =
                        new Onboard(blimp, devices, Optional.empty(), Midge.COMMAND.resolveSibling("midge-guard"))) {
            Path log = Files.createTempFile(folder, "bench", ".mcap");
            onboard.record(Recording.into(log, onboard.runtime().controller(), "bench", "run", List.of()));
            onboard.runtime().listen(ours);
            onboard.runtime().listen(latency);
            assertThat(onboard.run(true, KernelChoice.AUTO, TURN_NANOS, Optional.empty()))
                    .isTrue();
        }
    }

    private static String spread(DoubleUnaryOperator micros) {
        return String.format(
                Locale.ROOT,
                "%.0f / %.0f / %.0f",
                micros.applyAsDouble(50),
                micros.applyAsDouble(99),
                micros.applyAsDouble(100));
    }
}
