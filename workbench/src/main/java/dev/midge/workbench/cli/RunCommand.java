package dev.midge.workbench.cli;

import dev.midge.dft.config.BadInputException;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Vehicle;
import dev.midge.host.hardware.Hardware;
import dev.midge.host.hardware.Rig;
import dev.midge.host.loop.LoopMeter;
import dev.midge.host.onboard.ControlSocket;
import dev.midge.host.onboard.Onboard;
import dev.midge.host.onboard.OutsideGuard;
import dev.midge.host.record.Recorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "The onboard controller. Motors stay at their safe values until --arm or 'midge order arm'.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONFIG", description = "A vehicle.")
    private Path file = Path.of("");

    @Option(names = "--arm", description = "Arm as soon as the pre-arm checks pass. Motors will turn.")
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
    private StandIns standIns = new StandIns();

    @Mixin
    private Tuning tuning = new Tuning();

    @Override
    public Integer call() throws IOException {
        Vehicle vehicle = Configs.vehicle(tuning.load(file));
        Onboard.check(vehicle);
        Controller controller = new Controller(vehicle);
        CompletableFuture<Void> signalled = new CompletableFuture<>();
        Shutdown.onSignal(() -> signalled.complete(null));
        writePid();
        LoopMeter meter = new LoopMeter();
        try (ControlSocket control = control();
                Rig rig = new Hardware(vehicle).open(standIns.roots(), Optional.ofNullable(camera));
                Recording recording = recording(controller);
                OutsideGuard guard =
                        new OutsideGuard(Build.guardScript(), rig.board().plan())) {
            rig.energise(arm);
            controller.warmUp(tuning.kernels, Console::note);
            Console.note("ready, on " + controller.brain().kernels().name() + " kernels"
                    + (arm ? "" : "; disarmed until 'midge order arm'"));
            Optional<Recorder> recorder = Optional.ofNullable(recording).map(open -> open.recorder);
            Onboard onboard = new Onboard(
                    controller, rig, new Onboard.Parts(rig, guard, recorder, List.of(meter)), Console::note);
            signalled.thenRun(onboard::stop);
            boolean good = onboard.run(arm, durationNanos, Optional.ofNullable(control));
            Console.print("%s", meter);
            if (!rig.outputsWork()) {
                Console.print(
                        "%s; NOT every output could be made safe: %s",
                        onboard.status().summary(), String.join("; ", rig.troubles()));
                return Main.FAILED;
            }
            guard.dismiss();
            Console.print("%s; outputs left safe", onboard.status().summary());
            return good ? 0 : Main.FAILED;
        }
    }

    private static @Nullable ControlSocket control() {
        try {
            return new ControlSocket();
        } catch (IOException e) {
            Console.note("'midge order' will not reach this controller: " + BadInputException.reason(e));
            return null;
        }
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
