package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.actuators.board.Roots;
import dev.midge.camera.source.GreyPicture;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.host.control.LoopMeter;
import dev.midge.host.control.TickListener;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.LogFolder;
import dev.midge.host.log.write.Recorder;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.runtime.OpenDevices;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.VirtualClock;
import dev.midge.sim.world.Ground;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The whole path, from a video file to PWM files and a log, on a clock that the test drives. */
class AllocationTest {
    @TempDir
    Path folder;

    /** A long recording of a textured floor that sways to and fro. */
    private Path video(int frames) throws IOException {
        Path file = folder.resolve("sway.y4m");
        GreyPicture floor = Ground.terrain(1);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            out.write("YUV4MPEG2 W48 H36 F25:2 Cmono\n".getBytes(StandardCharsets.US_ASCII));
            for (int frame = 0; frame < frames; frame++) {
                out.write("FRAME\n".getBytes(StandardCharsets.US_ASCII));
                for (int row = 0; row < 36; row++) {
                    out.write(floor.pixels(), (row + Math.abs(frame % 200 - 100)) * floor.width() + frame % 7, 48);
                }
            }
        }
        return file;
    }

    /** The JIT allocates a class's string constants once, when it first optimises it, so a window may be unlucky. */
    @ParameterizedTest
    @EnumSource(names = {"VECTOR", "PLAIN"})
    @Tag("campaign")
    void aWarmedLoopAllocatesNothingIn100000Ticks(KernelChoice kernels) throws IOException {
        int warm = 20_000;
        int window = 100_000;
        int ticks = warm + 4 * window;
        // A video does not answer to the motors, which so run into their limits. The log's words for that would count
        // here.
        List<String> quiet = Stream.of("left", "right", "lift")
                .map(name -> "outputs." + name + ".pinned-after=1000h")
                .toList();
        Vehicle vehicle = Vehicle.read(ConfigFile.load(Project.BLIMP, quiet));

        FakePwm pwm = FakePwm.in(folder);
        VirtualClock clock = new VirtualClock();
        long[] bytesBefore = {0};
        long[] bytesInWindow = {-1};
        long[] ticksNotArmed = {0};

        try (OpenDevices devices =
                new Hardware(vehicle).open(Roots.around(pwm.root()), Optional.of(video(ticks / 4 + 10)))) {
            VehicleRuntime loop = new VehicleRuntime(vehicle, devices, devices, clock);
            loop.controller().warmUp(kernels, note -> {});
            Recorder recorder = new Recorder(
                    loop.controller(),
                    "test",
                    "run",
                    List.of(),
                    new LogFolder(folder, 1L << 30).next().disk());
            TickListener otherThreads = (inputs, outputs, late, busy) -> {
                if (inputs.tick() % 4 == 3) {
                    devices.sources().get(0).pump(clock);
                }
                recorder.drain(clock.nanos());
                ticksNotArmed[0] += outputs.mode() == Mode.ARMED ? 0 : 1;
                if (inputs.tick() % window == warm - 1) {
                    long now = ThreadMeter.allocatedBytes();
                    bytesInWindow[0] = now - bytesBefore[0];
                    bytesBefore[0] = now;
                    if (bytesInWindow[0] == 0) {
                        loop.stop();
                    }
                }
            };
            List.of(new LoopMeter(), recorder, otherThreads).forEach(loop::listen);
            devices.sources().get(0).pump(clock);
            // The ESCs arm in real time, which a quick warm-up does not outlast.
            while (devices.armingLeftNanos() > 0) {
                LockSupport.parkNanos(devices.armingLeftNanos());
            }
            loop.arm(0);
            loop.run(ticks * vehicle.stepNanos());
            recorder.close();
            assertThat(recorder.troubled()).isFalse();
        }
        assertThat(ticksNotArmed[0]).isZero();
        assertThat(bytesInWindow[0]).isZero();
    }
}
