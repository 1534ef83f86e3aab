package dev.midge.host.runtime;

import dev.midge.dft.signal.Signal;
import dev.midge.host.command.Order;
import dev.midge.host.control.InputSource;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import dev.midge.host.control.TickListener;
import dev.midge.host.mission.Point;
import dev.midge.host.safety.Mode;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.LocalFrame;
import dev.midge.host.sensor.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Makes home the place where the vehicle was armed. While it is disarmed and at rest, home follows the fix; and every
 * fix is restated as metres from home, so that the brain, the navigator, the station and the log all agree.
 */
public final class HomeKeeper implements InputSource, TickListener {
    /** Faster than this, or higher above a known ground, it is in flight, and keeps the home that it has. */
    private static final double RESTING_SPEED = 3, GROUND_METRES = 2;

    /** A stored home from farther away is that of another field. */
    private static final double FIELD_METRES = 10_000;

    private final int sensor;
    private final boolean knowsGround;
    private final double slackMetres;
    private final LocalFrame source = new LocalFrame(0, 0);
    private final LocalFrame home = new LocalFrame(0, 0);
    private double altitude;
    private boolean known;
    private boolean disarmed = true;
    private long fixNanos = Signal.NEVER;
    private @Nullable Point stored;
    private volatile boolean underWay;
    private volatile boolean restored;
    private volatile long disarmedAtTick = -1;

    /** An autopilot and a simulator {@code knowGround}: their heights count from it already, and stay as they are. */
    HomeKeeper(int sensor, boolean knowGround) {
        this.sensor = sensor;
        knowsGround = knowGround;
        slackMetres = knowGround ? 3 : 1;
    }

    /** Before the run: the home of an earlier one, which was not disarmed. */
    void restore(Point earlier) {
        stored = earlier;
    }

    /** Whether that has been taken over. */
    boolean restored() {
        return restored;
    }

    /** Whether it has been armed since it was last ordered to disarm. */
    boolean underWay() {
        return underWay;
    }

    /** The tick of the latest order to disarm, or -1. */
    long disarmedAtTick() {
        return disarmedAtTick;
    }

    /** From any thread, while it is under way. */
    Point home() {
        return new Point(home.latitude(0), home.longitude(0), altitude);
    }

    @Override
    public boolean sense(Inputs inputs) {
        Sample sample = inputs.sample(sensor);
        float[] fix = sample.values();
        if (sample.validNanos() == fixNanos) {
            return true;
        }
        fixNanos = sample.validNanos();
        source.moveTo(Gps.originLatitude(fix), Gps.originLongitude(fix));
        double latitude = source.latitude(fix[Gps.NORTH]);
        double longitude = source.longitude(fix[Gps.EAST]);
        double aboveSea = Gps.originAltitude(fix) + fix[Gps.HEIGHT];
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && Math.abs(aboveSea) < 1e6)) {
            return true;
        }
        if (!known) {
            begin(fix, latitude, longitude);
        }
        boolean resting = Math.abs(fix[Gps.VELOCITY_NORTH]) + Math.abs(fix[Gps.VELOCITY_EAST]) < RESTING_SPEED
                && !(knowsGround && fix[Gps.HEIGHT] > GROUND_METRES);
        if (disarmed
                && !underWay
                && resting
                && (distance(latitude, longitude) > slackMetres
                        || (!knowsGround && Math.abs(aboveSea - altitude) > slackMetres))) {
            home.moveTo(latitude, longitude);
            altitude = aboveSea;
        }
        altitude = knowsGround ? Gps.originAltitude(fix) : altitude;
        if (home.latitude(0) != source.latitude(0)
                || home.longitude(0) != source.longitude(0)
                || altitude != Gps.originAltitude(fix)) {
            fix[Gps.NORTH] = (float) home.north(latitude);
            fix[Gps.EAST] = (float) home.east(longitude);
            fix[Gps.HEIGHT] = (float) (aboveSea - altitude);
            Gps.setOrigin(fix, home.latitude(0), home.longitude(0), altitude);
            inputs.batch(sensor).clear();
        }
        return true;
    }

    private void begin(float[] fix, double latitude, double longitude) {
        known = true;
        if (stored != null) {
            home.moveTo(stored.latitude(), stored.longitude());
            altitude = stored.altitude();
            restored = distance(latitude, longitude) < FIELD_METRES;
            underWay = restored;
        }
        if (!restored) {
            home.moveTo(Gps.originLatitude(fix), Gps.originLongitude(fix));
            altitude = Gps.originAltitude(fix);
        }
    }

    private double distance(double latitude, double longitude) {
        return Math.sqrt(home.north(latitude) * home.north(latitude) + home.east(longitude) * home.east(longitude));
    }

    @Override
    public void ticked(Inputs inputs, Outputs outputs, long lateNanos, long busyNanos) {
        disarmed = outputs.mode() == Mode.DISARMED;
        underWay = known
                && inputs.order() != Order.DISARM
                && (underWay || outputs.mode().moving());
        restored = restored && underWay;
        stored = inputs.order() == Order.DISARM ? null : stored;
        disarmedAtTick = inputs.order() == Order.DISARM ? inputs.tick() : disarmedAtTick;
    }
}
