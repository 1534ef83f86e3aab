package dev.midge.workbench.cli;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import dev.midge.dft.kernel.KernelChoice;
import dev.midge.dft.kernel.Kernels;
import dev.midge.host.sensor.Threads;
import dev.midge.host.telemetry.FeedProtocol;
import dev.midge.workbench.dashboard.Api;
import dev.midge.workbench.dashboard.ControllerSource;
import dev.midge.workbench.dashboard.FlightSource;
import dev.midge.workbench.dashboard.LogSource;
import dev.midge.workbench.dashboard.Server;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "dash",
        description = "Serve the dashboard for a log, or for a running controller's --feed. Ctrl-C ends it.")
final class DashCommand implements Runnable {
    private static final int USUAL_PORT = 8470;

    @Parameters(paramLabel = "LOG-OR-URL", description = "A log, or a feed such as tcp://rover.local:8471.")
    private String subject = "";

    @Option(names = "--port", paramLabel = "N", description = "The page's port (default: 8470, or any that is free).")
    private @Nullable Integer port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where the page listens (default: loopback). Elsewhere, its address holds a token.")
    private String host = "127.0.0.1";

    @Option(names = "--token-file", paramLabel = "FILE", description = "The feed's token.")
    private @Nullable Path tokenFile;

    @Option(names = "--until-input-ends", hidden = true)
    private boolean child;

    @Override
    public void run() {
        if (port != null && (port < 0 || port > 65_535)) {
            throw Place.of("--port").problem("must be from 0 to 65535, but is " + port);
        }
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        Shutdown.onSignal(() -> over.complete(true));
        try (FlightSource feed = feed();
                Server server = serve(new Api(feed, Plugins.types(), Configs::vehicle, Path.of("")))) {
            Console.print("%s", server.address());
            Console.OUT.flush();
            if (child) {
                Threads.start(
                        "midge-parent", () -> over.complete(new Scanner(System.in, StandardCharsets.UTF_8).hasNext()));
            }
            over.join();
        }
    }

    private FlightSource feed() {
        if (!subject.matches("(tcp|udp|https?)://.*|serial:.*")) {
            return new LogSource(Path.of(subject), Plugins.types());
        }
        CompletableFuture<Kernels> best = CompletableFuture.supplyAsync(() -> KernelChoice.AUTO.resolve(note -> {}));
        return new ControllerSource(
                Url.parse(subject, Place.of("dash")),
                Optional.ofNullable(tokenFile).map(FeedProtocol::token),
                Plugins.types(),
                () -> best.getNow(Kernels.plain()),
                child ? note -> {} : Logger::warn);
    }

    private Server serve(Api api) {
        try {
            InetAddress address = InetAddress.getByName(host);
            try {
                return new Server(new InetSocketAddress(address, port == null ? USUAL_PORT : port), api);
            } catch (BindException taken) {
                if (port != null) {
                    throw taken;
                }
                return new Server(new InetSocketAddress(address, 0), api);
            }
        } catch (IOException e) {
            throw Place.of(host + (port == null ? "" : ":" + port))
                    .problem("cannot listen there: " + BadInputException.reason(e));
        }
    }
}
