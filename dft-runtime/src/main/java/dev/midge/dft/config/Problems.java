package dev.midge.dft.config;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects refusals, so that one run can list them all. */
public final class Problems {
    private final Set<String> lines = new LinkedHashSet<>();

    /** Notes a refusal. */
    public void add(BadInputException refusal) {
        lines.addAll(refusal.problems());
    }

    /** Runs a check, and notes its refusal. */
    public void check(Runnable check) {
        try {
            check.run();
        } catch (BadInputException refusal) {
            add(refusal);
        }
    }

    /** The result of some work, or nothing where it was refused. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (BadInputException refusal) {
            add(refusal);
            return Optional.empty();
        }
    }

    /** Whether nothing has been noted. */
    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Throws all that was noted, if anything was. */
    public void throwIfAny() {
        if (!lines.isEmpty()) {
            throw new BadInputException(lines);
        }
    }
}
