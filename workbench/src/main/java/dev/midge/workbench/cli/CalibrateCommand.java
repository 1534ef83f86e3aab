package dev.midge.workbench.cli;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import dev.midge.host.command.ControlSocket;
import dev.midge.host.command.Reply;
import dev.midge.host.command.Request;
import dev.midge.host.control.Vehicle;
import dev.midge.host.runtime.Hardware;
import dev.midge.host.runtime.OpenDevices;
import dev.midge.host.runtime.OutsideGuard;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Sensor;
import dev.midge.host.sensor.Sticks;
import dev.midge.host.sensor.driver.StickReader;
import dev.midge.workbench.board.CalibrationFile;
import dev.midge.workbench.board.Calibrator;
import dev.midge.workbench.board.Dialogue;
import dev.midge.workbench.board.StickCalibrator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "calibrate",
        description =
                "Find each motor's limits and direction, and the sticks' axes and ends, and save them beside the config. Motors will turn.")
final class CalibrateCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "CONFIG", description = "A vehicle.")
    private Path file = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "OUTPUT",
            description = "The outputs, or the sticks, to calibrate (default: all).")
    private List<String> names = new ArrayList<>();

    @Mixin
    private StandIns standIns = new StandIns();

    @Mixin
    private ConfigOptions tuning = new ConfigOptions();

    private final Dialogue dialogue =
            new Dialogue(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)), Console.ERR);
    private Optional<Sensor> sticks = Optional.empty();
    private final List<String> saved = new ArrayList<>();
    private final CompletableFuture<Boolean> leftSafe = new CompletableFuture<>();

    @Override
    public Integer call() throws IOException {
        Vehicle vehicle = Configs.vehicle(tuning.load(file));
        Hardware hardware = new Hardware(vehicle);
        sticks = vehicle.indexOf(Sticks.TYPE).map(vehicle.sensors()::get).filter(sensor -> !sensor.implied());
        if (hardware.ownOutputs().isEmpty() && sticks.isEmpty()) {
            throw Place.of(file)
                    .problem("it has no motor of its own; an autopilot's are calibrated with a ground station");
        }
        List<String> outputs = hardware.ownOutputs().stream().map(Output::name).toList();
        List<String> known = Stream.concat(outputs.stream(), sticks.map(Sensor::name).stream())
                .toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw Place.of(file).problem(Spelling.unknown("output", name, known));
            }
        }
        names = names.isEmpty() ? known : names;
        Shutdown.onSignal(() -> dialogue.end("interrupted"));
        try (ControlSocket control = Orders.listen()) {
            Optional.ofNullable(control).ifPresent(socket -> socket.serve(this::obey));
            return converse(vehicle, hardware, outputs);
        }
    }

    private int converse(Vehicle vehicle, Hardware hardware, List<String> outputs) throws IOException {
        int status = Main.FAILED;
        try {
            boolean motors = names.stream().anyMatch(outputs::contains);
            if (!motors || dialogue.confirm("Motors will turn. Are the propellers off, and the wheels in the air?")) {
                if (motors) {
                    calibrate(vehicle, hardware, outputs);
                }
                if (sticks.isPresent() && names.contains(sticks.get().name())) {
                    calibrate(vehicle, hardware, sticks.get());
                }
                status = 0;
            } else {
                Logger.info("nothing was moved");
            }
        } catch (Dialogue.Ended e) {
            Logger.warn(e.getMessage() + "; "
                    + (saved.isEmpty() ? "nothing was saved" : "saved only " + String.join(", ", saved)));
        }
        leftSafe.complete(true);
        return status;
    }

    private void calibrate(Vehicle vehicle, Hardware hardware, List<String> outputs) throws IOException {
        try (OpenDevices devices = hardware.openMotors(standIns.roots());
                OutsideGuard guard = new OutsideGuard(Build.guardScript())) {
            guard.start(devices.board().plan());
            Calibrator calibrator = new Calibrator(vehicle, hardware.ownOutputs(), devices, guard, dialogue);
            try {
                for (String name : names.stream().filter(outputs::contains).toList()) {
                    int index = outputs.indexOf(name);
                    Map<String, Object> keys = calibrator.calibrate(
                            index, hardware.motor(hardware.ownOutputs().get(index)));
                    save(vehicle, name, keys);
                }
            } finally {
                leftSafe.complete(calibrator.finish());
            }
        }
    }

    private void calibrate(Vehicle vehicle, Hardware hardware, Sensor sensor) throws IOException {
        Catalogue.Choice<DeviceType> device = hardware.device(sensor);
        try (StickReader reader = (StickReader) device.kind()
                .factory()
                .open(
                        device.settings(),
                        sensor,
                        hardware.board(standIns.roots()).buses())) {
            save(vehicle, sensor.name(), new StickCalibrator(reader.input(), dialogue, Clock.monotonic()).calibrate());
        } catch (Dialogue.Ended e) {
            throw e;
        } catch (IOException e) {
            throw sensor.settings().problem("cannot be reached: " + BadInputException.reason(e));
        }
    }

    private void save(Vehicle vehicle, String name, Map<String, Object> keys) {
        Tree.Keys change = CalibrationFile.change(name, keys);
        Configs.vehicle(ConfigFile.overlay(vehicle.tree(), change));
        Console.print("%s: saved in %s", name, CalibrationFile.save(file, change));
        Console.OUT.flush();
        saved.add(name);
    }

    private Reply obey(Request request) {
        if (request != Request.STOP && request != Request.DISARM) {
            return new Reply(request == Request.STATUS, List.of("calibrating: 'midge order stop' ends that"));
        }
        dialogue.end("stopped by 'midge order'");
        return leftSafe.completeOnTimeout(false, 2, TimeUnit.SECONDS).join()
                ? new Reply(true, List.of("stopped: the calibration has ended"))
                : new Reply(false, List.of("the calibration has NOT made its outputs safe; cut the motors' power"));
    }
}
