package dev.midge.dft.engine;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Problems;
import dev.midge.dft.config.Reference;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.signal.Shape;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Works out the name and shape of every output. An element that reads a faulty one is left out without a word. */
final class PortTable {
    /** Interrupts an element whose shape depends on one that is not known yet. */
    private static final class Pending extends RuntimeException {
        private static final long serialVersionUID = 1;

        final String element;

        Pending(String element) {
            super(null, null, false, false);
            this.element = element;
        }
    }

    private final Map<String, Blueprint.Part> parts;
    private final Map<String, List<Port>> known;
    private final Set<String> names;
    private final Set<String> faulty;

    PortTable(
            Set<String> written, Map<String, Blueprint.Part> parts, Map<String, List<Port>> inputs, Problems problems) {
        this.parts = parts;
        this.known = new HashMap<>(inputs);
        this.names = new TreeSet<>(written);
        this.faulty = new HashSet<>(written);
        names.addAll(inputs.keySet());
        faulty.removeAll(parts.keySet());
        parts.keySet().forEach(name -> resolve(name, problems));
        parts.values().forEach(part -> part.references().forEach(reference -> problems.check(() -> find(reference))));
    }

    /** The outputs of an element, unless it is faulty. */
    Optional<List<Port>> outputs(String element) {
        return Optional.ofNullable(known.get(element));
    }

    /** The port that a reference names; nothing where its element is faulty, and a refusal where there is none. */
    Optional<Port> find(Reference reference) {
        if (!names.contains(reference.element())) {
            throw reference.place().problem(Spelling.unknown("element", reference.element(), names));
        }
        return outputs(reference.element()).map(ports -> pick(ports, reference));
    }

    static Port pick(List<Port> ports, Reference reference) {
        List<String> names = ports.stream().map(Port::name).toList();
        int index = reference.port().isEmpty() && !ports.isEmpty() ? 0 : names.indexOf(reference.port());
        if (index < 0) {
            String unknown = Spelling.unknown("output", reference.port(), names);
            throw reference.place().problem(Spelling.quote(reference.element()) + " has " + unknown);
        }
        return ports.get(index);
    }

    void checkSize(int maxCells, Problems problems) {
        double total = known.keySet().stream().mapToDouble(this::cells).sum();
        if (total > maxCells) {
            Blueprint.Part largest =
                    Collections.max(parts.values(), Comparator.comparingDouble(part -> cells(part.name())));
            String share = String.format(Locale.ROOT, "%,.0f of the brain's %,.0f cells", cells(largest.name()), total);
            String message =
                    String.format(Locale.ROOT, "has %s, and the limit is %,d; use fewer cells", share, maxCells);
            problems.add(largest.settings().problem(message));
            problems.throwIfAny();
        }
    }

    private double cells(String element) {
        return outputs(element).orElse(List.of()).stream()
                .mapToDouble(port -> port.shape().cellCount())
                .sum();
    }

    /** Depth first, on a stack of our own, since a chain can be thousands of elements long. */
    private void resolve(String start, Problems problems) {
        Deque<String> stack = new ArrayDeque<>(List.of(start));
        Set<String> waiting = new HashSet<>(stack);
        while (!stack.isEmpty()) {
            String name = stack.peek();
            Blueprint.Part part = Objects.requireNonNull(parts.get(name));
            try {
                if (!known.containsKey(name) && !faulty.contains(name)) {
                    known.put(name, part.type().outputs(part.settings(), this::shape));
                }
                stack.pop();
            } catch (Pending pending) {
                if (faulty.contains(pending.element)) {
                    faulty.add(name);
                } else if (waiting.add(pending.element)) {
                    stack.push(pending.element);
                } else {
                    problems.add(part.settings()
                            .problem("is in a loop with " + Spelling.quote(pending.element)
                                    + " in which nothing fixes the shape; put a field or a node in it"));
                    faulty.add(name);
                }
            } catch (BadInputException refusal) {
                problems.add(refusal);
                faulty.add(name);
            }
        }
    }

    private Shape shape(Reference reference) {
        return find(reference)
                .orElseThrow(() -> new Pending(reference.element()))
                .shape();
    }
}
