package dev.midge.workbench.dashboard;

import dev.midge.dft.config.Param;
import dev.midge.host.control.LoopMeter;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.format.Manifest;
import dev.midge.host.log.format.Series;
import dev.midge.host.log.read.LoggedTick;
import dev.midge.host.mission.Item;
import dev.midge.host.mission.Mission;
import dev.midge.host.mission.MissionCommands;
import dev.midge.host.mission.MissionFile;
import dev.midge.host.sensor.Gps;
import dev.midge.host.sensor.LocalFrame;
import dev.midge.host.sensor.SensorType;
import dev.midge.sim.Scenario;
import dev.midge.sim.world.Solid;
import dev.midge.sim.world.Thing;
import dev.midge.sim.world.Wall;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What builds up over a flight: its track, its events and its mission. Its memory does not grow. */
final class FlightHistory {
    private static final int MOST_POINTS = 2000;
    private static final int MOST_EVENTS = 500;

    private final int series;
    private final int gps;
    private final String source;
    private final List<Map<String, Object>> events = new ArrayList<>();
    private final List<double[]> solids;
    private final LoopMeter meter = new LoopMeter();
    private List<float[]> points = new ArrayList<>();
    private double spacingSeconds = 0.09;
    private Mission mission = Mission.NONE;
    private @Nullable LocalFrame frame;
    private double readSeconds;

    FlightHistory(Manifest manifest, Vehicle vehicle) {
        List<Series.Kind> kinds = manifest.series().stream().map(Series::kind).toList();
        gps = vehicle.indexOf(SensorType.GPS)
                .map(sensor ->
                        manifest.series().indexOf(Series.of(vehicle.sensors().get(sensor))))
                .orElse(-1);
        boolean simulated = kinds.contains(Series.Kind.TRUTH);
        Series.Kind best = simulated ? Series.Kind.TRUTH : Series.Kind.TRACK;
        series = kinds.contains(best) ? kinds.indexOf(best) : gps;
        source = simulated ? "the simulator's truth" : series == gps ? "GPS" : "the brain's belief";
        List<Solid> world = simulated ? new Scenario(vehicle).surroundings().solids() : List.of();
        solids = world.stream().map(FlightHistory::outline).toList();
    }

    /** A disc as north, east and radius; a wall as its two ends. */
    private static double[] outline(Solid solid) {
        return solid instanceof Wall wall
                ? new double[] {wall.fromNorth(), wall.fromEast(), wall.toNorth(), wall.toEast()}
                : new double[] {((Thing) solid).north(), ((Thing) solid).east(), ((Thing) solid).radius()};
    }

    synchronized void take(LoggedTick tick) {
        readSeconds = tick.timeNanos() / 1e9;
        meter.add(tick.skippedSlots(), tick.lateNanos(), tick.busyNanos());
        if (series >= 0
                && tick.has(series)
                && (points.isEmpty() || readSeconds - points.get(points.size() - 1)[0] >= spacingSeconds)) {
            float[] position = tick.sample(series).values();
            points.add(new float[] {(float) readSeconds, position[0], position[1]});
        }
        if (points.size() == MOST_POINTS) {
            points = new ArrayList<>(IntStream.range(0, MOST_POINTS / 2)
                    .mapToObj(i -> points.get(2 * i))
                    .toList());
            spacingSeconds *= 2;
        }
        // Home moves when the vehicle is armed.
        if (gps >= 0 && tick.has(gps)) {
            float[] fix = tick.sample(gps).values();
            frame = new LocalFrame(Gps.originLatitude(fix), Gps.originLongitude(fix));
        }
        note(tick);
    }

    /** Takes the events and the mission, which may also follow the last tick. */
    synchronized void note(LoggedTick tick) {
        tick.mission().ifPresent(text -> mission = MissionFile.readPrinted(text, "the recorded mission"));
        tick.events().forEach(event -> add(event.timeNanos(), Param.word(event.level()), event.text()));
        tick.changes().forEach(change -> add(tick.timeNanos(), "tuning", change.parameter() + " = " + change.value()));
    }

    private void add(long timeNanos, String level, String text) {
        if (events.size() == MOST_EVENTS) {
            // Tuning makes room first, so that a slider cannot push out a fault.
            events.remove(IntStream.range(0, MOST_EVENTS)
                    .filter(i -> "tuning".equals(events.get(i).get("level")))
                    .findFirst()
                    .orElse(MOST_EVENTS / 2));
        }
        events.add(Map.of("time", timeNanos / 1e9, "level", level, "text", text));
    }

    synchronized Map<String, Object> fields() {
        List<Item> route =
                mission.items().stream().filter(MissionCommands::located).toList();
        return Map.ofEntries(
                Map.entry("read", readSeconds),
                Map.entry("track", List.copyOf(points)),
                Map.entry("source", source),
                Map.entry("events", List.copyOf(events)),
                Map.entry("solids", solids),
                Map.entry("loop", meter.toString()),
                Map.entry("route", places(route)),
                Map.entry("fence", places(mission.fence())),
                Map.entry("rally", places(mission.rally())));
    }

    /** North, east, command and first parameter. */
    private List<double[]> places(List<Item> items) {
        LocalFrame home = frame;
        return home == null
                ? List.of()
                : items.stream()
                        .limit(MOST_POINTS)
                        .map(item -> new double[] {
                            home.north(item.latitude()), home.east(item.longitude()), item.command(), item.param1()
                        })
                        .toList();
    }
}
