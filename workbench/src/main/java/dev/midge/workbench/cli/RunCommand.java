package dev.midge.workbench.cli;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.host.command.ControlSocket;
import dev.midge.host.command.Reply;
import dev.midge.host.command.Request;
import dev.midge.host.control.Controller;
import dev.midge.host.control.LoopMeter;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.LogSettings;
import dev.midge.host.log.write.Recording;
import dev.midge.host.log.write.TickRecorder;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCheck;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.runtime.Onboard;
import dev.midge.host.runtime.OpenDevices;
import dev.midge.host.runtime.TextLog;
import dev.midge.host.runtime.VehicleRuntime;
import dev.midge.host.sensor.Clock;
import dev.midge.host.telemetry.FeedPort;
import dev.midge.host.telemetry.GroundStation;
import dev.midge.host.telemetry.HilClient;
import dev.midge.host.telemetry.HilMessages;
import dev.midge.sim.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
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
            names = "--hil",
            paramLabel = "URL",
            description = "Take the sensors from 'midge hil' at this address, and send it the outputs.")
    private @Nullable String hil;

    @Option(names = "--pwm", description = "With --hil: drive the real motors as well. --sysfs implies it.")
    private boolean pwm;

    @Option(
            names = "--log",
            paramLabel = "FILE",
            description = "Record in this new file (default: the next numbered one in log.folder).")
    @Writes(FileKind.LOG)
    private @Nullable Path log;

    @Option(names = "--no-log", description = "Record nothing.")
    private boolean noLog;

    @Option(names = "--pid-file", paramLabel = "FILE", description = "Write the controller's process id here.")
    @Writes(FileKind.PID)
    private @Nullable Path pidFile;

    @Mixin
    private MissionOption mission = new MissionOption();

    @Mixin
    private StationOption groundStation = new StationOption();

    @Mixin
    private FeedOptions feeding = new FeedOptions();

    @Mixin
    private StandIns standIns = new StandIns();

    @Mixin
    private LinkOptions security = new LinkOptions();

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    @Mixin
    private SaveWeightsOption learned = new SaveWeightsOption();

    private Optional<Mission> given = Optional.empty();
    private final CompletableFuture<Void> signalled = new CompletableFuture<>();

    @Override
    public Integer call() throws IOException {
        Vehicle vehicle = Configs.vehicle(groundStation.addTo(tuning.load(file)));
        Onboard.check(vehicle);
        // A mission that cannot be flown is refused before anything is opened or waited for.
        given = mission.read(vehicle);
        if (!noLog) {
            TextLog.keepBeside(
                    log == null ? new LogSettings(vehicle).folder().folder().resolve("flight") : log);
        }
        given.ifPresent(present -> MissionCheck.warnings(present).forEach(Logger::warn));
        Shutdown.onSignal(() -> signalled.complete(null));
        writePid();
        try (ControlSocket socket = Orders.listen()) {
            Optional<ControlSocket> control = Optional.ofNullable(socket);
            return hil == null
                    ? fly(vehicle, Optional.empty(), control)
                    : flySimulated(vehicle, Url.parse(hil, Place.of("--hil")), control);
        }
    }

    /** Until the simulator is met there is nothing to disarm, so an order to stop ends the run. */
    private Reply whileWaiting(Request request) {
        if (request != Request.STOP && request != Request.DISARM && request != Request.QUIT) {
            return new Reply(request == Request.STATUS, List.of("waiting for the simulator, and not armed"));
        }
        signalled.complete(null);
        return new Reply(true, List.of("ending: it was still waiting for the simulator"));
    }

    private int flySimulated(Vehicle vehicle, Url url, Optional<ControlSocket> control) {
        if (camera != null) {
            throw Place.of("--camera").problem("with --hil, the frames come from the simulator");
        }
        if (vehicle.settings().find(Vehicle.SIM).isPresent()) {
            new Scenario(vehicle).checkRate(url);
        }
        try (HilClient client =
                new HilClient(vehicle, security.endpoint(url, false).open(false, wire -> wire), signalled::isDone)) {
            control.ifPresent(socket -> socket.serve(this::whileWaiting));
            Logger.info("waiting for the simulator at " + url);
            Optional<HilMessages.Hello> hello = client.meet(url.place());
            // The simulator's seed is the brain's too, as it is in sim.
            return hello.isEmpty()
                    ? 0
                    : fly(
                            Vehicle.read(
                                    vehicle.tree()
                                            .with("seed", Tree.of(hello.get().seed(), url.place())),
                                    Plugins.types()),
                            Optional.of(client),
                            control);
        }
    }

    private int fly(Vehicle vehicle, Optional<HilClient> client, Optional<ControlSocket> control) {
        String world = hil == null ? "run" : "hil";
        try (FeedPort port = feeding.open(false);
                OpenDevices devices = devices(vehicle, client.isPresent());
                Onboard onboard = new Onboard(vehicle, devices, client, Build.guardScript())) {
            VehicleRuntime runtime = onboard.runtime();
            Controller controller = runtime.controller();
            learned.check(controller.brain());
            given.ifPresent(runtime::load);
            Optional<GroundStation> station = runtime.serveStation(Clock.monotonic());
            if (port != null) {
                runtime.serveDashboard(
                        port, new TickRecorder(controller, Build.VERSION, world, List.of()), Optional.empty());
            }
            if (!noLog) {
                Optional.ofNullable(
                                log == null
                                        ? Recording.numbered(controller, Build.VERSION, world)
                                        : Recording.into(log, controller, Build.VERSION, world, List.of()))
                        .ifPresent(onboard::record);
            }
            LoopMeter meter = new LoopMeter();
            runtime.listen(meter);
            signalled.thenRun(onboard::stop);
            boolean good = onboard.run(arm, tuning.kernels, durationNanos, control);

            boolean abandoned = client.filter(HilClient::abandoned).isPresent();
            String summary = abandoned
                    ? "cut short: the simulator stopped answering"
                    : runtime.status().summary();
            Console.print("%s", meter);
            onboard.link().ifPresent(link -> Console.print("link: %s", link));
            station.ifPresent(present -> Console.print("%s", present));
            if (!onboard.leftSafe()) {
                Console.print(
                        "%s; NOT every output could be made safe: %s", summary, String.join("; ", onboard.troubles()));
                return Main.FAILED;
            }
            Console.print("%s; outputs left safe", summary);
            learned.save(controller.brain());
            return good && !abandoned ? 0 : Main.FAILED;
        }
    }

    private OpenDevices devices(Vehicle vehicle, boolean simulated) {
        Hardware hardware = new Hardware(vehicle);
        if (!simulated) {
            return hardware.open(standIns.roots(), Optional.ofNullable(camera));
        }
        return pwm || standIns.given() ? hardware.openMotors(standIns.roots()) : hardware.openNothing();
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
