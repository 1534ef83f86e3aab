package dev.midge.workbench.board;

import dev.midge.actuators.autopilot.SetpointTimeout;
import dev.midge.actuators.board.Roots;
import dev.midge.actuators.motor.PwmKeys;
import dev.midge.actuators.pwm.PwmChips;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.kernel.ThreadMeter;
import dev.midge.dft.signal.Signal;
import dev.midge.host.command.ControlSocket;
import dev.midge.host.control.Controller;
import dev.midge.host.control.LoopMeter;
import dev.midge.host.control.MadeUpInputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.LogSettings;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.runtime.Onboard;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Sample;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.SensorThread;
import dev.midge.host.telemetry.AutopilotBridge;
import dev.midge.host.telemetry.AutopilotSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks of one vehicle on this board: each sensor delivers, each output could be driven, and the step can be held. */
public final class VehicleChecks {
    private static final long SAMPLE_PATIENCE_NANOS = 8_000_000_000L;
    private static final long TIMING_NANOS = 1_500_000_000;
    private static final long LEAST_FREE_BYTES = 100_000_000;

    private final Vehicle vehicle;
    private final Diagnosis diagnosis;

    /** Checks nothing yet. */
    public VehicleChecks(Vehicle vehicle, Diagnosis diagnosis) {
        this.vehicle = vehicle;
        this.diagnosis = diagnosis;
    }

    /** Takes some seconds. */
    public void run(Roots roots, Optional<Path> video, KernelChoice kernels) {
        if (!ControlSocket.running().isEmpty()) {
            diagnosis.fail(
                    "controller", "one is running, so its devices are left alone; end it with 'midge order quit'");
            return;
        }
        Hardware hardware = new Hardware(vehicle);
        PwmChips board = hardware.board(roots);
        AutopilotSettings.of(vehicle).ifPresent(settings -> diagnosis.check("autopilot", () -> autopilot(settings)));
        hardware.ownSensors()
                .forEach(sensor ->
                        diagnosis.check(sensor.name(), () -> sample(sensor, hardware.source(sensor, board, video))));
        hardware.ownOutputs()
                .forEach(output -> diagnosis.check(output.name(), () -> {
                    PwmKeys.probe(hardware.motor(output).settings(), board);
                    return "its channel is there, and may be used";
                }));
        if (hardware.resources().stream().anyMatch(name -> name.startsWith("GPIO"))) {
            diagnosis.check("gpio", () -> {
                board.buses().gpio();
                if (!Files.isWritable(roots.gpio().resolve("export"))) {
                    throw new IOException("cannot write " + roots.gpio().resolve("export") + "; join the group gpio");
                }
                return "the header's pins may be used";
            });
        }
        logFolder();
        diagnosis.check("step", () -> timing(kernels));
    }

    /** It listens for a few seconds, and commands nothing. */
    private String autopilot(AutopilotSettings settings) throws IOException {
        try (AutopilotBridge bridge = new AutopilotBridge(settings, settings.connect())) {
            Clock clock = Clock.monotonic();
            while (clock.nanos() < SAMPLE_PATIENCE_NANOS / 2) {
                bridge.idle(clock.nanos());
                clock.sleepUntil(clock.nanos() + 20_000_000);
            }
            if (!bridge.trouble().isEmpty() && !bridge.trouble().endsWith(SetpointTimeout.MENDABLE)) {
                throw new IOException(bridge.trouble());
            }
            List<String> notes = new ArrayList<>();
            bridge.tell(note -> notes.add(note.replaceFirst("^autopilot:? ", "")));
            Stream.concat(notes.stream().skip(1), Stream.of(bridge.trouble()))
                    .filter(note -> !note.isEmpty())
                    .forEach(note -> diagnosis.warn("autopilot", note));
            return notes.get(0) + " at " + settings.url();
        }
    }

    private static String sample(Sensor sensor, SensorThread source) throws IOException {
        try (source) {
            Clock clock = Clock.monotonic();
            Sample sample = new Sample(sensor.length());
            source.start(clock);
            while (!source.ended()
                    && !source.poll(sample)
                    && source.trouble().isEmpty()
                    && clock.nanos() < SAMPLE_PATIENCE_NANOS) {
                clock.sleepUntil(clock.nanos() + 20_000_000);
            }
            if (sample.validNanos() == Signal.NEVER) {
                throw new IOException(
                        source.trouble().isEmpty()
                                ? "no sample came in 8 s; check its cable and power"
                                : source.trouble());
            }
            float[] values = sample.values();
            return sensor.frameSize().isPresent()
                    ? String.format(
                            Locale.ROOT,
                            "a frame of mean brightness %.2f",
                            IntStream.range(0, values.length)
                                    .mapToDouble(i -> values[i])
                                    .average()
                                    .orElse(0))
                    : IntStream.range(0, values.length)
                            .mapToObj(i -> String.format(
                                    Locale.ROOT,
                                    "%s %.2f",
                                    sensor.ports().get(i).name(),
                                    values[i]))
                            .collect(Collectors.joining(", "));
        }
    }

    private void logFolder() {
        Path folder = new LogSettings(vehicle).folder().folder().toAbsolutePath();
        Path existing = Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        long free = existing.toFile().getUsableSpace();
        if (Files.isWritable(existing) && free >= LEAST_FREE_BYTES) {
            diagnosis.ok("log", folder + " has " + free / 1_000_000 + " MB free");
        } else {
            diagnosis.warn(
                    "log", folder + " cannot be written, or has under 100 MB free; flights will not be recorded");
        }
    }

    /** Half the step is left for the devices, the log and the system. */
    private String timing(KernelChoice kernels) throws IOException {
        Onboard.check(vehicle);
        Controller controller = new Controller(vehicle);
        controller.warmUp(kernels, note -> diagnosis.warn("kernels", note));
        controller.brain().skipQuiet(false);
        MadeUpInputs inputs = new MadeUpInputs(vehicle);
        Outputs outputs = new Outputs(vehicle);
        LoopMeter meter = new LoopMeter();
        for (long end = System.nanoTime() + TIMING_NANOS; System.nanoTime() - end < 0; ) {
            long start = ThreadMeter.cpuNanos();
            controller.step(inputs.next(), outputs);
            meter.add(0, 0, ThreadMeter.cpuNanos() - start);
        }
        double limit = vehicle.stepNanos() / 2e3;
        String found = String.format(
                Locale.ROOT,
                "a tick takes %.0f us (p99) on %s kernels, and the limit is %.0f us, half the step",
                meter.busyMicros(99),
                controller.brain().kernels().name(),
                limit);
        if (meter.busyMicros(99) > limit) {
            throw new IOException(found + "; lengthen the step, or use fewer cells");
        }
        return found;
    }
}
