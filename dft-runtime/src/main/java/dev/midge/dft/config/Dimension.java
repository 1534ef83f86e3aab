package dev.midge.dft.config;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a quantity measures, with the units in which it may be written. The first is the one used inside. */
public enum Dimension {
    PLAIN("a plain number", "", 1, "%", 0.01),
    TIME("a time", "s", 1, "ms", 1e-3, "us", 1e-6, "\u00b5s", 1e-6, "min", 60, "h", 3600),
    ANGLE("an angle", "rad", 1, "deg", Math.PI / 180, "\u00b0", Math.PI / 180),
    LENGTH("a length", "m", 1, "cm", 0.01, "mm", 0.001, "km", 1000, "ft", 0.3048),
    PIXELS("a distance in a picture", "px", 1),
    RATE("a rate", "/s", 1, "Hz", 1, "kHz", 1000),
    SPEED("a speed", "m/s", 1, "km/h", 1 / 3.6, "kn", 1852.0 / 3600),
    TURN_RATE("a rate of turn", "rad/s", 1, "deg/s", Math.PI / 180),
    PIXEL_RATE("a speed in a picture", "px/s", 1),
    MASS("a mass", "kg", 1, "g", 0.001),
    FORCE("a force", "N", 1, "mN", 0.001),
    VOLTAGE("a voltage", "V", 1, "mV", 0.001),
    BYTES("a size", "B", 1, "kB", 1e3, "MB", 1e6, "GB", 1e9);

    private final String noun;

    @SuppressWarnings("ImmutableEnumChecker") // filled once, never exposed for change
    private final Map<String, Double> factors = new LinkedHashMap<>();

    Dimension(String noun, Object... unitsAndFactors) {
        this.noun = noun;
        for (int i = 0; i < unitsAndFactors.length; i += 2) {
            factors.put((String) unitsAndFactors[i], ((Number) unitsAndFactors[i + 1]).doubleValue());
        }
    }

    /** The unit of values inside the program. */
    public String unit() {
        return factors.keySet().iterator().next();
    }

    /** For example "a time (s, ms, us, min, h)". */
    public String describe() {
        return this == PLAIN
                ? noun
                : factors.keySet().stream()
                        .filter(unit -> unit.matches("\\p{ASCII}+"))
                        .collect(Collectors.joining(", ", noun + " (", ")"));
    }

    Optional<Double> factor(String unit) {
        return Optional.ofNullable(factors.get(unit));
    }
}
