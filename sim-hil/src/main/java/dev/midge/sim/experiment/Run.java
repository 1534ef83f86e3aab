package dev.midge.sim.experiment;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Problems;
import dev.midge.dft.engine.Architecture;
import dev.midge.dft.kernel.Kernels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One trial, set up and ready. It shares nothing that changes with any other. */
final class Run {
    private final Trial trial;
    private final Subject subject;
    private final Map<String, Event.Watch> events = new LinkedHashMap<>();
    private final List<Measure.Gauge> gauges = new ArrayList<>();
    private final Map<String, Trace> traces = new LinkedHashMap<>();

    Run(Trial trial, Subject subject) {
        this.trial = trial;
        this.subject = subject;
        Case of = trial.batch().of();
        Problems problems = new Problems();
        for (Event event : of.events) {
            events.put(event.name(), new Event.Watch(event));
            if (subject.knows(event.name())) {
                problems.add(
                        event.settings().problem("has a name that an element or a quantity has; rename the event"));
            }
        }
        events.values().forEach(event -> problems.check(() -> event.bind(this::find, subject)));
        of.measures.forEach(measure -> problems.check(() -> gauges.add(new Measure.Gauge(measure, this::find))));
        for (Plot plot : of.plots()) {
            if (plot.kind() == Plot.Kind.TRACK && !subject.simulated()) {
                problems.add(plot.settings().problem("draws a track, but the config has no vehicle"));
            } else if (plot.traces(trial)) {
                problems.check(() -> traces.put(plot.title(), new Trace(plot.formulas(), this::find)));
            }
        }
        problems.throwIfAny();
    }

    private Term find(String name, Place place) {
        Event.Watch event = events.get(name);
        return event != null
                ? Term.of(event::firstSeconds)
                : name.startsWith("$") ? trial.variables().number(name, place) : subject.find(name, place);
    }

    Architecture brain() {
        return subject.brain();
    }

    Outcome finish(Kernels kernels) {
        subject.brain().use(kernels);
        subject.run(trial.batch().of().settings.get(Keys.DURATION), this::look);
        return outcome();
    }

    private void look(long nanos) {
        events.values().forEach(event -> event.look(nanos));
        gauges.forEach(gauge -> gauge.look(nanos / 1e9));
        traces.values().forEach(trace -> trace.look(nanos / 1e9));
        events.values().forEach(Event.Watch::act);
    }

    /** What it has come to so far. */
    Outcome outcome() {
        Map<String, List<double[]>> rows = new LinkedHashMap<>();
        traces.forEach((title, trace) -> rows.put(title, trace.rows()));
        List<Double> values = new ArrayList<>();
        events.values().forEach(event -> values.add(event.firstSeconds()));
        gauges.forEach(gauge -> values.add(gauge.result()));
        return new Outcome(trial, values, subject.broken(), rows, rows.isEmpty() ? List.of() : subject.world());
    }
}
