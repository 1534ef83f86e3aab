package dev.midge.workbench.dashboard;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Place;
import dev.midge.dft.engine.ElementType;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.log.read.LoggedTick;
import dev.midge.host.log.write.LogSettings;
import dev.midge.host.sensor.Threads;
import dev.midge.host.telemetry.FeedClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A log. It opens at once, since a time is found by halving the file; the track and the events follow from a thread. */
public final class LogSource implements FlightSource {
    private final Path file;
    private final LogReader log;
    private final Flight flight;
    private final long firstNanos;
    private final long keyframeNanos;
    private long lastNanos;
    private volatile List<String> flaws = List.of();
    private volatile boolean surveyed;
    private volatile boolean closed;

    /** Refuses a file that is no log. */
    public LogSource(Path file, Catalogue<ElementType> types) {
        this.file = file;
        log = new LogReader(file);
        ControllerReplica replica = new ControllerReplica(log.manifest(), types);
        flight = new Flight(
                System.nanoTime() & Integer.MAX_VALUE,
                replica,
                new FlightHistory(log.manifest(), replica.controller.vehicle()));
        keyframeNanos = new LogSettings(replica.controller.vehicle()).keyframePeriodNanos();
        if (!log.next()) {
            throw Place.of(file).problem("the log holds no tick");
        }
        firstNanos = log.tick().timeNanos();
        // The very last chunk may hold an event alone.
        for (long time = Long.MAX_VALUE, tries = 0; lastNanos == 0 && tries < 3; tries++) {
            log.seek(time);
            while (log.next()) {
                lastNanos = log.tick().timeNanos();
            }
            time = log.tick().events().stream()
                            .mapToLong(LoggedTick.Event::timeNanos)
                            .findFirst()
                            .orElse(1)
                    - 1;
        }
        Threads.start("midge-survey", this::survey);
    }

    private void survey() {
        try (LogReader whole = new LogReader(file)) {
            while (!closed && whole.next()) {
                flight.history().take(whole.tick());
            }
            flight.history().note(whole.tick());
            flaws = closed ? flaws : whole.flaws();
        } catch (BadInputException refusal) {
            flaws = refusal.problems();
        }
        surveyed = true;
    }

    @Override
    public Flight flight() {
        return flight;
    }

    @Override
    public void moveTo(double seconds) {
        ControllerReplica replica = flight.replica();
        long wanted = Math.max(firstNanos, Math.min(lastNanos, Math.round(seconds * 1e9)));
        long step = log.manifest().stepNanos();
        if (replica.timeNanos < 0
                || wanted <= replica.timeNanos - step
                || wanted > replica.timeNanos + ControllerReplica.HISTORY_NANOS + keyframeNanos) {
            log.seek(wanted - ControllerReplica.HISTORY_NANOS - keyframeNanos);
            replica.lose();
            replica.timeNanos = -1;
        }
        while (replica.timeNanos < wanted && log.next()) {
            replica.take(log.tick());
        }
    }

    @Override
    public Map<String, Object> state() {
        return Map.of(
                "kind",
                "log",
                "title",
                String.valueOf(file.getFileName()),
                "first",
                firstNanos / 1e9,
                "last",
                lastNanos / 1e9,
                "surveyed",
                surveyed,
                "trouble",
                String.join("; ", flaws));
    }

    @Override
    public FeedClient controller() {
        throw Place.of(file).problem("a log cannot be changed");
    }

    @Override
    public void close() {
        closed = true;
        log.close();
    }
}
