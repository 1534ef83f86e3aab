package dev.midge.workbench.cli;

import dev.midge.actuators.pwm.SysfsPwm;
import dev.midge.dft.config.BadInputException;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.host.hardware.Hardware;
import dev.midge.host.hardware.Rig;
import dev.midge.host.loop.Clock;
import dev.midge.host.loop.Loop;
import dev.midge.host.loop.LoopMeter;
import dev.midge.host.loop.TickListener;
import dev.midge.host.record.Recorder;
import dev.midge.host.safety.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "The onboard controller. Motors stay at their safe values without --arm.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONFIG", description = "A vehicle.")
    private Path file = Path.of("");

    @Option(names = "--arm", description = "Arm as soon as every sensor delivers. Motors will turn.")
    private boolean arm;

    @Option(
            names = "--duration",
            paramLabel = "S",
            converter = Seconds.class,
            description = "Stop after so many seconds.")
    private long durationNanos = Long.MAX_VALUE;

    @Option(
            names = "--camera",
            paramLabel = "SOURCE",
            description = "A video or a folder of pictures, played at its frame rate in place of the camera.")
    private @Nullable Path camera;

    @Option(names = "--sysfs", paramLabel = "DIR", description = "Stands in for /sys/class/pwm.")
    private Path sysfs = SysfsPwm.ROOT;

    @Option(
            names = "--log",
            paramLabel = "FILE",
            description = "Record in this new file (default: the next numbered one in log.folder).")
    private @Nullable Path log;

    @Option(names = "--no-log", description = "Record nothing.")
    private boolean noLog;

    @Option(names = "--pid-file", paramLabel = "FILE", description = "Write the controller's process id here.")
    private @Nullable Path pidFile;

    @Mixin
    private Tuning tuning = new Tuning();

    @Override
    public Integer call() {
        Vehicle vehicle = Configs.vehicle(tuning.load(file));
        Controller controller = new Controller(vehicle);
        Status status = new Status();
        LoopMeter meter = new LoopMeter();
        writePid();
        try (Rig rig = new Hardware(vehicle).open(sysfs, Optional.ofNullable(camera));
                Recording recording = recording(controller)) {
            controller.warmUp(tuning.kernels, Console::note);
            Console.note("ready, on " + controller.brain().kernels().name() + " kernels"
                    + (arm ? "" : "; disarmed, since --arm was not given"));
            Clock clock = Clock.monotonic();
            Optional<Recorder> recorder = Optional.ofNullable(recording).map(open -> open.recorder);
            Loop loop = new Loop(
                    controller,
                    rig,
                    clock,
                    Stream.<TickListener>concat(Stream.of(status, meter), recorder.stream())
                            .toList());
            Thread operator = new Thread(new Operator(loop, status, arm, recorder), "midge-operator");
            operator.setDaemon(true);
            Shutdown.onSignal(loop::stop);
            // Emptying the young generation now leaves room for years of the odd status line.
            System.gc();
            recorder.ifPresent(Recorder::start);
            rig.start(clock);
            operator.start();
            loop.run(durationNanos);
        }
        Console.print("%s", meter);
        Console.print("%s; outputs left safe", status.summary());
        if (arm && status.mode() == Mode.DISARMED) {
            Console.note("never armed: "
                    + (status.faults() == 0 ? "the run ended first" : Status.describe(status.faults())));
            return Main.FAILED;
        }
        return status.mode() == Mode.STOPPED ? Main.FAILED : 0;
    }

    private @Nullable Recording recording(Controller controller) {
        if (noLog) {
            return null;
        }
        return log == null ? Recording.numbered(controller, "run") : Recording.into(log, controller, "run", List.of());
    }

    private void writePid() {
        if (pidFile != null) {
            try {
                Files.writeString(pidFile, ProcessHandle.current().pid() + "\n");
            } catch (IOException e) {
                throw BadInputException.cannot("write", pidFile, e);
            }
        }
    }
}
