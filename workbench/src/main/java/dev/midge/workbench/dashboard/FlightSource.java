package dev.midge.workbench.dashboard;

import dev.midge.dft.config.Place;
import dev.midge.host.telemetry.FeedClient;
import java.util.Map;

/** What the page shows: a log, or a running controller. */
public interface FlightSource extends AutoCloseable {
    /** One flight. {@code number} tells it from the one before a restart. The replica is the lock on itself. */
    record Flight(long number, ControllerReplica replica, FlightHistory history) {}

    /** Refuses while there is none yet. */
    Flight flight();

    /** With the replica locked: brings it to a time, unless it is live. */
    default void moveTo(double seconds) {}

    /** What the page's controls need to know. */
    Map<String, Object> state();

    /** The way back to a controller. It refuses where there is none. */
    FeedClient controller();

    /** Stops the vehicle, and returns true once its outputs are confirmed safe; or refuses with the reason. */
    default boolean stop() {
        throw Place.of("request").problem("a log cannot be changed");
    }

    @Override
    void close();
}
