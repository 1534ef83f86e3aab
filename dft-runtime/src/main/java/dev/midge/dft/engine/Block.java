package dev.midge.dft.engine;

import dev.midge.dft.config.Reference;
import dev.midge.dft.math.Noise;
import dev.midge.dft.signal.Signal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An element or an input as seen from outside: its name, its type, and a signal for each port. */
public record Block(String name, String type, List<Port> ports, List<Signal> signals) {
    /** The type of a block whose signals come from outside. */
    public static final String INPUT = "input";

    /** The signal of a port, if there is such a port. */
    public Optional<Signal> find(String port) {
        return IntStream.range(0, ports.size())
                .filter(i -> ports.get(i).name().equals(port))
                .mapToObj(signals::get)
                .findFirst();
    }

    /** A hash of all its values, the same on every machine. It does not allocate. */
    public int checksum() {
        long sum = 0;
        long weight = 1;
        for (int i = 0; i < signals.size(); i++) {
            for (float value : signals.get(i).values()) {
                sum += weight * Float.floatToIntBits(value);
                weight += 0x9E3779B97F4A7C16L;
            }
        }
        return (int) Noise.mix(sum);
    }

    Signal signal(Reference reference) {
        return signals.get(ports.indexOf(PortTable.pick(ports, reference)));
    }
}
