package dev.midge.workbench.cli;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.host.control.TickListener;
import dev.midge.host.log.format.FileDisk;
import dev.midge.host.log.write.Recording;
import dev.midge.host.log.write.TlogWriter;
import dev.midge.sim.Scenario;
import dev.midge.sim.Simulation;
import dev.midge.sim.Track;
import dev.midge.sim.link.HilServer;
import dev.midge.workbench.plot.TruthFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "hil",
        description = "The simulator's end of hardware-in-the-loop. It waits for 'midge run --hil URL --arm'.")
final class HilCommand implements Callable<Integer> {
    @Mixin
    private FlightOptions flight = new FlightOptions();

    @Option(
            names = "--listen",
            paramLabel = "URL",
            required = true,
            description =
                    "udp://host:port, tcp://host:port or serial:/dev/ttyAMA0?baud=921600. No host means loopback.")
    private String listen = "";

    @Option(names = "--realtime", description = "Keep to the clock, instead of waiting for each answer in lockstep.")
    private boolean realtime;

    @Option(
            names = "--log",
            paramLabel = "FILE",
            description = "Record the link in this new .tlog file. The flight's log is the controller's.")
    @Writes(FileKind.LOG)
    private @Nullable Path log;

    @Mixin
    private LinkOptions security = new LinkOptions();

    @Override
    public Integer call() {
        Scenario scenario = flight.scenario(UnaryOperator.identity());
        Simulation simulation = flight.simulation(scenario);
        Url url = Url.parse(listen, Place.of("--listen"));
        Track track = new Track(simulation.scene().pose());
        List<TickListener> listeners = new ArrayList<>(List.of(track, new Progress(flight.durationNanos(scenario))));
        try (HilServer server = new HilServer(scenario, simulation, security.endpoint(url, true), !realtime);
                TlogWriter tlog = tlog();
                TruthFile truthFile = flight.truthFile(scenario.vehicle(), simulation)) {
            Optional.ofNullable(truthFile).ifPresent(listeners::add);
            Optional.ofNullable(tlog).ifPresent(server.link()::tap);
            Shutdown.onSignal(server::stop);
            Logger.info("listening at " + url + (realtime ? ", in real time" : ", in lockstep"));
            server.meet(Logger::warn);
            HilServer.Ending ending = server.run(flight.durationNanos(scenario), listeners);
            flight.report(
                    scenario,
                    simulation,
                    track,
                    "the controller was last " + Param.word(server.mode()) + "\n" + server.report());
            if (ending != HilServer.Ending.FINISHED) {
                Console.OUT.flush();
                Logger.warn(ending.trouble());
                return Main.FAILED;
            }
        }
        return 0;
    }

    private @Nullable TlogWriter tlog() {
        try {
            return log == null ? null : new TlogWriter(new FileDisk(log), Recording::wallMicros, !realtime);
        } catch (IOException e) {
            throw BadInputException.cannot("write", String.valueOf(log), e);
        }
    }
}
