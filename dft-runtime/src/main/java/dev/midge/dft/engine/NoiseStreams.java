package dev.midge.dft.engine;

import dev.midge.dft.config.Reference;
import dev.midge.dft.math.Noise;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Gives each element a noise stream that depends on neither its name nor its place in the file. Elements are told apart
 * by their type and by what they read and feed; then by their parameters, so that tuning seldom changes a stream; and
 * only exact twins by name.
 */
final class NoiseStreams {
    /** How many connections away a difference still tells two elements apart. */
    private static final int ROUNDS = 8;

    private NoiseStreams() {}

    static Map<String, Long> assign(Map<String, Blueprint.Part> parts) {
        Map<String, List<Reference>> sources = new HashMap<>();
        parts.forEach((name, part) -> sources.put(name, part.references()));
        Map<String, Long> byWiring =
                refine(parts, sources, part -> part.type().schema().name());
        Map<String, Long> byParameters = refine(parts, sources, NoiseStreams::parameters);
        List<String> names = new ArrayList<>(parts.keySet());
        names.sort(Comparator.comparing((String name) -> byParameters.getOrDefault(name, 0L))
                .thenComparing(name -> name));
        Map<Long, Integer> alike = new HashMap<>();
        Map<String, Long> streams = new HashMap<>();
        for (String name : names) {
            long colour = byWiring.getOrDefault(name, 0L);
            streams.put(name, colour + alike.merge(colour, 1, Integer::sum));
        }
        return streams;
    }

    /** The bits of the numbers, since JDKs differ in how they print them. */
    private static String parameters(Blueprint.Part part) {
        return part.settings()
                .leaves()
                .filter(Number.class::isInstance)
                .map(number -> Long.toString(Double.doubleToLongBits(((Number) number).doubleValue())))
                .collect(Collectors.joining(" "));
    }

    private static Map<String, Long> refine(
            Map<String, Blueprint.Part> parts,
            Map<String, List<Reference>> sources,
            Function<Blueprint.Part, String> label) {
        Map<String, Long> colours = new HashMap<>();
        parts.forEach(
                (name, part) -> colours.put(name, Noise.mix(label.apply(part).hashCode())));
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, Long> before = new HashMap<>(colours);
            sources.forEach((name, references) -> {
                for (int i = 0; i < references.size(); i++) {
                    String source = references.get(i).element();
                    if (parts.containsKey(source)) {
                        colours.merge(name, Noise.mix(before.getOrDefault(source, 0L) + 2L * i), Long::sum);
                        colours.merge(source, Noise.mix(before.getOrDefault(name, 0L) + 2L * i + 1), Long::sum);
                    }
                }
            });
        }
        return colours;
    }
}
