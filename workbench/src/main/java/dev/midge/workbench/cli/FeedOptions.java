package dev.midge.workbench.cli;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import dev.midge.host.telemetry.FeedPort;
import dev.midge.host.telemetry.FeedProtocol;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that let a dashboard watch and tune a controller. */
final class FeedOptions {
    @Option(
            names = "--feed",
            paramLabel = "URL",
            description = "Let 'midge dash URL' connect here, such as tcp://:8471. No host means loopback.")
    private @Nullable String url;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "The feed's token, which it needs beyond loopback.")
    private @Nullable Path tokenFile;

    /** The feed's port, if one is asked for. With {@code anyway}, that is a free one on loopback unless the option names another. */
    @Nullable
    FeedPort open(boolean anyway) {
        if (url == null && !anyway) {
            return null;
        }
        Place place = Place.of("--feed");
        return new FeedPort(
                url == null ? new Url(Url.Kind.TCP, "127.0.0.1", 0, place) : Url.parse(url, place),
                Optional.ofNullable(tokenFile).map(FeedProtocol::token));
    }

    /** Starts a dashboard, which ends with this process, and gives it a moment to connect. */
    void startDashboard(FeedPort port) {
        String host = url == null ? "" : Url.parse(url, Place.of("--feed")).where();
        List<String> command = new ArrayList<>(List.of(
                Build.home().resolve("bin/midge").toString(),
                "dash",
                "tcp://" + host + ":" + port.port(),
                "--until-input-ends"));
        Optional.ofNullable(tokenFile).ifPresent(file -> command.add("--token-file=" + file));
        try {
            Process dash = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            for (int i = 0; i < 1000 && dash.isAlive() && !port.connected(); i++) {
                LockSupport.parkNanos(20_000_000);
            }
        } catch (IOException e) {
            throw Place.of("--dash").problem("cannot start the dashboard: " + BadInputException.reason(e));
        }
    }
}
