package dev.midge.workbench.dashboard;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Place;
import dev.midge.dft.config.Tree;
import dev.midge.dft.engine.Blueprint;
import dev.midge.sim.experiment.Overlays;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A brain as it is being edited: a flight's config, with the YAML of some elements replaced. Empty YAML removes one. */
final class BrainDraft {
    private static final String AXES = "\naxes: [{name: x, from: -1, to: 1, cells: 50}]";
    private final Tree.Keys config;
    private final Map<String, Tree> written;
    private final Map<String, Tree> tuned;
    private final Map<String, String> edits;

    /** The caller holds the replica's lock. */
    BrainDraft(ControllerReplica replica, Map<String, String> edits) {
        config = replica.controller.vehicle().tree();
        written = replica.controller.vehicle().settings().get(Blueprint.BRAIN).entries();
        tuned = replica.tuned();
        this.edits = new LinkedHashMap<>(edits);
    }

    Map<String, String> edits() {
        return edits;
    }

    /** The YAML of each element. */
    Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>();
        written.forEach((name, tree) -> texts.put(name, ConfigFile.printValue(tree)));
        texts.putAll(edits);
        texts.values().removeIf(String::isBlank);
        return texts;
    }

    void add(String name, String type) {
        if (name.isBlank() || texts().containsKey(name)) {
            throw Place.of("add").problem("give a name that no element has");
        }
        edits.put(name, "type: " + type + (type.equals("field") ? AXES : "") + "\n");
    }

    /** Adds a coupling; or, where the target has one source, replaces that. */
    void connect(String from, String to, String gain) {
        Tree.Keys target =
                ConfigFile.parseValue(texts().getOrDefault(to, ""), to).asKeys(to);
        Place place = Place.of(to);
        if (target.find("from").isPresent()) {
            target = target.with("from", Tree.of(from, place));
        } else {
            List<Tree> inputs = new ArrayList<>(target.find("inputs")
                    .map(old -> old instanceof Tree.Items list ? list.items() : List.of(old))
                    .orElse(List.of()));
            inputs.add(Tree.of(new TreeMap<>(Map.of("from", from, "gain", gain)), place));
            target = target.with("inputs", new Tree.Items(inputs, place));
        }
        edits.put(to, ConfigFile.printValue(target));
    }

    /** The whole config. What was tuned stays so, except in the elements that were edited. */
    Tree.Keys config() {
        Map<String, Tree> brain = new LinkedHashMap<>(written);
        Map<String, Tree> kept = new TreeMap<>(tuned);
        edits.forEach((name, text) -> {
            brain.compute(name, (same, old) -> text.isBlank() ? null : ConfigFile.parseValue(text, name));
            kept.keySet()
                    .removeIf(key -> key.startsWith("brain." + name + ".") || key.startsWith("brain." + name + "/"));
        });
        Tree.Keys whole = config.with(Blueprint.BRAIN.key(), new Tree.Keys(brain, config.place()))
                .without(Blueprint.TUNED.key());
        return kept.isEmpty() ? whole : ConfigFile.overlay(whole, Overlays.of(kept));
    }
}
