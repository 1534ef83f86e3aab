package dev.midge.workbench.dashboard;

import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Place;
import dev.midge.dft.engine.ElementType;
import dev.midge.dft.kernel.Kernels;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.sensor.Threads;
import dev.midge.host.telemetry.FeedClient;
import dev.midge.host.telemetry.FeedProtocol;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A running controller or simulator. It connects again whenever the connection ends. */
public final class ControllerSource implements FlightSource {
    private static final long STOP_PATIENCE_NANOS = 3_000_000_000L;

    private final Url url;
    private final Optional<String> token;
    private final Catalogue<ElementType> types;
    private final Supplier<Kernels> kernels;
    private volatile @Nullable Flight flight;
    private volatile @Nullable FeedClient client;
    private volatile String trouble = "connecting";
    private volatile boolean closed;

    /** Starts its thread. {@code kernels} gives the best that are ready. */
    public ControllerSource(
            Url url,
            Optional<String> token,
            Catalogue<ElementType> types,
            Supplier<Kernels> kernels,
            Consumer<String> notes) {
        this.url = url;
        this.token = token;
        this.types = types;
        this.kernels = kernels;
        FeedProtocol.address(url);
        Threads.start("midge-follow", () -> {
            while (!closed) {
                String why = follow();
                if (!why.equals(trouble) && !closed) {
                    notes.accept(why);
                }
                trouble = why;
                LockSupport.parkNanos(300_000_000);
            }
        });
    }

    /** Returns why it ended. */
    private String follow() {
        try (FeedClient connected = new FeedClient(url, token);
                LogReader log = new LogReader(connected, Place.of(url))) {
            ControllerReplica replica = new ControllerReplica(log.manifest(), types);
            Flight next = new Flight(
                    System.nanoTime() & Integer.MAX_VALUE,
                    replica,
                    new FlightHistory(log.manifest(), replica.controller.vehicle()));
            while (!closed && log.next()) {
                synchronized (replica) {
                    replica.brain.use(kernels.get());
                    replica.take(log.tick());
                }
                next.history().take(log.tick());
                flight = next;
                client = connected;
                trouble = "";
            }
            return "the controller at " + url + " has gone";
        } catch (IOException e) {
            return "no controller at " + url + ": " + BadInputException.reason(e);
        } catch (BadInputException refusal) {
            return String.join("; ", refusal.problems());
        } finally {
            client = null;
        }
    }

    @Override
    public Flight flight() {
        return present(flight);
    }

    @Override
    public boolean stop() {
        String why = "";
        for (long start = System.nanoTime();
                System.nanoTime() - start < STOP_PATIENCE_NANOS;
                LockSupport.parkNanos(200_000_000)) {
            try {
                FeedClient.stop(url, token);
                return true;
            } catch (IOException e) {
                why = BadInputException.reason(e);
            }
            // An older controller takes a stop only through its feed, and does not answer it.
            Optional.ofNullable(client).ifPresent(feed -> feed.send(FeedProtocol.Command.STOP, 0, 0));
        }
        throw Place.of(url).problem("the stop is NOT confirmed: " + why);
    }

    @Override
    public FeedClient controller() {
        return present(client);
    }

    private <T> T present(@Nullable T part) {
        if (part == null) {
            throw BadInputException.of(List.of(trouble));
        }
        return part;
    }

    @Override
    public Map<String, Object> state() {
        FeedClient now = client;
        return now == null
                ? Map.of("kind", "lost", "title", url.toString(), "trouble", trouble)
                : Map.of(
                        "kind",
                        now.simulated() ? "simulation" : "vehicle",
                        "title",
                        url.toString(),
                        "paused",
                        now.paused(),
                        "speed",
                        now.speed(),
                        "trouble",
                        "");
    }

    @Override
    public void close() {
        closed = true;
        Optional.ofNullable(client).ifPresent(FeedClient::close);
    }
}
