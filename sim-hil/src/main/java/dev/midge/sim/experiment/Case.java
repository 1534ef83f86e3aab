package dev.midge.sim.experiment;

import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One case of an experiment, with the file's own keys beneath it. */
public final class Case {
    private static final int MOST_ENTRIES = 256;

    final Settings settings;
    final List<Draw> draws;
    final List<Event> events;
    final List<Measure> measures;
    final List<Expectation> expectations = new ArrayList<>();
    private final String name;
    private final List<Plot> plots;
    private final Map<String, Unit> columns = new LinkedHashMap<>();

    private interface Reader<T> {
        T read(String name, Tree tree, String path);
    }

    Case(String name, Tree.Keys keys) {
        this.name = name;
        settings = Keys.CASE.read(keys, "");
        Problems problems = new Problems();
        draws = entries(Keys.DRAW, Draw::read, problems);
        events = entries(Keys.EVENTS, (key, tree, path) -> new Event(key, Event.SCHEMA.read(tree, path)), problems);
        measures = entries(Keys.MEASURES, Measure::read, problems);
        plots = entries(Keys.PLOTS, Plot::read, problems);
        settings.get(Keys.EXPECT).forEach(claim -> problems.check(() -> expectations.add(new Expectation(claim))));
        events.forEach(event -> columns.put(event.name(), Unit.SECONDS));
        for (Measure measure : measures) {
            if (columns.put(measure.name(), measure.unit()) != null) {
                problems.add(measure.settings().problem("has the name of an event; rename one"));
            }
        }
        draws.stream()
                .filter(draw -> settings.get(Keys.SWEEP).find(draw.name()).isPresent())
                .forEach(draw -> problems.add(draw.settings().problem("is also swept; rename one")));
        problems.throwIfAny();
    }

    private <T> List<T> entries(Param<Tree.Keys> key, Reader<T> reader, Problems problems) {
        Map<String, Tree> written = settings.get(key).entries();
        if (written.size() > MOST_ENTRIES) {
            throw settings.problem(key, "has more than the limit of " + MOST_ENTRIES + " entries");
        }
        List<T> entries = new ArrayList<>();
        written.forEach((entry, tree) ->
                problems.check(() -> entries.add(reader.read(entry, tree, key.key() + "." + entry))));
        return entries;
    }

    /** Its name; that of the file where there are no cases. */
    public String name() {
        return name;
    }

    /** Its events and then its measures, with the units in which they are shown. */
    public Map<String, Unit> columns() {
        return Collections.unmodifiableMap(columns);
    }

    /** The charts that it asks for. */
    public List<Plot> plots() {
        return plots;
    }

    /** One for each point of the sweep; the last variable changes fastest. */
    List<Batch> batches() {
        List<Variables> points = List.of(new Variables(Map.of()));
        for (Map.Entry<String, Tree> swept : settings.get(Keys.SWEEP).entries().entrySet()) {
            List<Tree> values = swept.getValue() instanceof Tree.Items list ? list.items() : List.of(swept.getValue());
            if (values.isEmpty()
                    || (long) points.size() * values.size() * settings.get(Keys.TRIALS) > Keys.MOST_TRIALS) {
                Place place = swept.getValue().place();
                throw place.problem(
                        "a sweep needs at least one value, and at most " + Keys.MOST_TRIALS + " trials in all");
            }
            points = points.stream()
                    .flatMap(point -> values.stream().map(value -> point.with(swept.getKey(), value)))
                    .toList();
        }
        return points.stream().map(point -> new Batch(this, point)).toList();
    }
}
