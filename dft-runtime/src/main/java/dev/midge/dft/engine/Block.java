package dev.midge.dft.engine;

import dev.midge.dft.config.Reference;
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

    Signal signal(Reference reference) {
        return signals.get(ports.indexOf(PortTable.pick(ports, reference)));
    }
}
