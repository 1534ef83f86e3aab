package dev.midge.host.runtime;

import dev.midge.dft.config.Spelling;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.read.Comparison;
import dev.midge.host.log.read.LogInputs;
import dev.midge.host.log.read.LogReader;
import dev.midge.host.sensor.VirtualClock;
import java.util.ArrayList;
import java.util.List;

/** Runs a vehicle on a log's inputs, and compares what comes out with what was recorded. */
public final class Replay {
    private final LogReader log;
    private final boolean unchanged;
    private final VehicleRuntime runtime;
    private final LogInputs recorded;
    private final Comparison comparison;
    private long gaps;
    private long passedOver;

    /**
     * {@code unchanged} says that the vehicle is the one that was recorded. Only then can it take the state from a
     * keyframe after a gap; another one just carries on.
     */
    public Replay(LogReader log, Vehicle vehicle, boolean unchanged) {
        this.log = log;
        this.unchanged = unchanged;
        runtime = new VehicleRuntime(vehicle, this::sense, outputs -> {}, new VirtualClock());
        recorded = new LogInputs(log.manifest(), runtime.controller());
        comparison = new Comparison(log.manifest(), runtime.controller());
        runtime.listen((inputs, outputs, late, busy) -> comparison.add(log.tick(), outputs));
    }

    /** The assembly, for its kernels and for listeners. */
    public VehicleRuntime runtime() {
        return runtime;
    }

    /** Replays the whole log. */
    public Comparison run() {
        runtime.run(Long.MAX_VALUE);
        return comparison;
    }

    private boolean sense(Inputs inputs) {
        boolean inStep = true;
        while (log.next()) {
            if (log.tick().missingBefore() > 0) {
                gaps++;
                inStep = !unchanged;
            }
            if (inStep) {
                recorded.feed(log.tick(), inputs);
                return true;
            }
            passedOver++;
            inStep = recorded.resume(log.tick(), inputs);
        }
        return false;
    }

    /** After the run: what could not be replayed, in words. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (gaps > 0) {
            notes.add("gaps in the log: " + gaps + "; "
                    + (unchanged
                            ? passedOver + " more ticks were passed over on the way to a keyframe"
                            : "the changed brain carried on across them"));
        }
        recorded.unknownParameters()
                .forEach(name ->
                        notes.add("this brain has no " + Spelling.quote(name) + ", so its live changes were left out"));
        return notes;
    }
}
