package dev.midge.sim.experiment;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.TextFile;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The outcomes of a part of an experiment, as text. After a line with the format and the experiment's fingerprint, each
 * has a trial's index, {@code ok} or {@code broken}, its values as hexadecimal floats, and a full stop.
 */
public final class Shards {
    private static final String FORMAT = "midge-shard 1 ";
    private static final int MAX_BYTES = 32 << 20;

    private Shards() {}

    /** The text of a shard. */
    public static String print(Experiment experiment, List<Outcome> outcomes) {
        StringBuilder text = new StringBuilder(FORMAT + experiment.fingerprint() + "\n");
        for (Outcome outcome : outcomes) {
            text.append(outcome.trial().index()).append(outcome.broken() ? " broken" : " ok");
            outcome.values().forEach(value -> text.append(' ').append(Double.toHexString(value)));
            text.append(" .\n");
        }
        return text.toString();
    }

    /** The outcomes of all trials, in order, without traces. Each must be in exactly one of the files. */
    public static List<Outcome> merge(Experiment experiment, List<Path> files) {
        String header = FORMAT + experiment.fingerprint();
        Map<Integer, Outcome> outcomes = new TreeMap<>();
        for (Path file : files) {
            Iterator<String> lines = TextFile.read(file, MAX_BYTES).lines().iterator();
            String first = lines.hasNext() ? lines.next().strip() : "";
            if (!first.equals(header)) {
                String fault = first.startsWith(FORMAT)
                        ? "this shard comes from another experiment, config or options; merge with those that it was run with"
                        : "not a shard of format 1, as --shard writes them";
                throw new Place(file.toString(), 1).problem(fault);
            }
            for (int number = 2; lines.hasNext(); number++) {
                Place place = new Place(file.toString(), number);
                String line = lines.next().strip();
                if (!line.isEmpty()) {
                    Outcome outcome = read(experiment, line, place);
                    if (outcomes.put(outcome.trial().index(), outcome) != null) {
                        throw place.problem("this trial has come up before; give each shard once");
                    }
                }
            }
        }
        if (outcomes.size() < experiment.trials().size()) {
            throw Place.of("--merge")
                    .problem("the shards hold " + outcomes.size() + " of "
                            + experiment.trials().size() + " trials; give all of them");
        }
        return List.copyOf(outcomes.values());
    }

    private static Outcome read(Experiment experiment, String line, Place place) {
        List<String> words = List.of(line.split(" ", 1024));
        BadInputException damaged = place.problem("this line is damaged; run the shard again");
        try {
            Trial trial = experiment.trials().get(Integer.parseInt(words.get(0)));
            int end = 2 + trial.batch().of().columns().size();
            if (!words.subList(end, words.size()).equals(List.of("."))
                    || !words.get(1).matches("ok|broken")) {
                throw damaged;
            }
            List<Double> values =
                    words.subList(2, end).stream().map(Double::valueOf).toList();
            return new Outcome(trial, values, words.get(1).equals("broken"), Map.of(), List.of());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged;
        }
    }
}
