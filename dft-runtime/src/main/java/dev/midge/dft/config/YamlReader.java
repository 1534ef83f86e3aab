package dev.midge.dft.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Turns one YAML document into a tree, within limits that also count what aliases repeat. */
final class YamlReader {
    static final int MAX_BYTES = 4 << 20;
    static final int MAX_DEPTH = 32;
    static final int MAX_VALUES = 250_000;
    static final int MAX_SCALAR_LENGTH = 4096;

    private final Iterator<Event> events;
    private final IntFunction<Place> places;
    private final Map<String, Tree> anchors = new HashMap<>();
    private int values;

    private YamlReader(String text, IntFunction<Place> places) {
        // A buffer that holds the whole text keeps the scanner linear on very long lines.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(2 * MAX_BYTES)
                .setBufferSize(text.length() + 2)
                .build();
        this.events = new Parse(settings).parseString(text).iterator();
        this.places = places;
    }

    /** Reads {@code text}; {@code places} gives the place of a line number. */
    static Tree read(String text, IntFunction<Place> places) {
        try {
            return new YamlReader(text, places).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
            String found = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
            // After a key's colon, a no-break space shows only on the next line.
            int spaced = text.indexOf(":\u00a0");
            int spacedLine = lineAfter(text.chars().limit(Math.max(0, spaced)));
            if (spaced >= 0 && spacedLine <= line) {
                throw places.apply(spacedLine)
                        .problem("YAML does not allow a no-break space here; use ordinary spaces");
            }
            String context = e.getContextMark()
                    .filter(mark -> mark.getLine() + 1 != line)
                    .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            if (found.contains("\t") || found.contains("\u00a0")) {
                String blank = found.contains("\t") ? "tab" : "no-break space";
                throw places.apply(line).problem("YAML does not allow a " + blank + " here; use ordinary spaces");
            }
            throw places.apply(line).problem("not valid YAML: " + e.getProblem().replace('\n', ' ') + context);
        } catch (ReaderException e) {
            String found = String.format(Locale.ROOT, "control character U+%04X", e.getCodePoint());
            throw places.apply(lineAfter(text.codePoints().limit(e.getPosition())))
                    .problem(found + "; is this a text file?");
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw places.apply(0).problem("not valid YAML: " + e.getMessage());
        }
    }

    private static int lineAfter(IntStream characters) {
        return 1 + (int) characters.filter(c -> c == '\n').count();
    }

    private Tree document() {
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            return new Tree.Text("", places.apply(0));
        }
        Event first = events.next();
        Tree tree = value(first, place(first), 0);
        events.next();
        Event after = events.next();
        if (after.getEventId() != Event.ID.StreamEnd) {
            throw place(after).problem("a second YAML document starts here; keep one to a file");
        }
        return tree;
    }

    private Tree value(Event event, Place place, int depth) {
        count(place, depth);
        if (event instanceof AliasEvent alias) {
            Tree known = anchors.get(alias.getAlias().getValue());
            if (known == null) {
                throw place.problem(Spelling.unknown("anchor", alias.getAlias().getValue(), anchors.keySet()));
            }
            countAgain(known, place, depth);
            return known;
        }
        Tree tree;
        if (event instanceof ScalarEvent scalar) {
            if (scalar.getValue().length() > MAX_SCALAR_LENGTH) {
                throw place.problem("a value is longer than the limit of " + MAX_SCALAR_LENGTH + " characters");
            }
            tree = new Tree.Text(scalar.getValue(), place);
        } else {
            tree = event.getEventId() == Event.ID.SequenceStart ? items(place, depth) : keys(place, depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), tree));
        return tree;
    }

    private Tree items(Place place, int depth) {
        List<Tree> items = new ArrayList<>();
        for (Event next = events.next(); next.getEventId() != Event.ID.SequenceEnd; next = events.next()) {
            items.add(value(next, place(next), depth + 1));
        }
        return new Tree.Items(items, place);
    }

    private Tree keys(Place place, int depth) {
        Map<String, Tree> entries = new LinkedHashMap<>();
        for (Event next = events.next(); next.getEventId() != Event.ID.MappingEnd; next = events.next()) {
            Place keyPlace = place(next);
            String key = value(next, keyPlace, depth + 1).asText("a key");
            Tree earlier = entries.put(key, value(events.next(), keyPlace, depth + 1));
            if (earlier != null) {
                throw keyPlace.problem(Spelling.quote(key) + " is already set at " + earlier.place() + "; keep one");
            }
        }
        return new Tree.Keys(entries, place);
    }

    private void countAgain(Tree tree, Place place, int depth) {
        count(place, depth);
        if (tree instanceof Tree.Items list) {
            list.items().forEach(item -> countAgain(item, place, depth + 1));
        } else if (tree instanceof Tree.Keys keys) {
            keys.entries().values().forEach(item -> countAgain(item, place, depth + 1));
        }
    }

    private void count(Place place, int depth) {
        if (depth > MAX_DEPTH) {
            throw place.problem("nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (++values > MAX_VALUES) {
            throw place.problem("more than the limit of " + MAX_VALUES + " values");
        }
    }

    private Place place(Event event) {
        return places.apply(event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0));
    }
}
