package dev.midge.dft.group;

import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.config.Settings;
import dev.midge.dft.config.Spelling;
import dev.midge.dft.config.Tree;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Replaces each use of a group by its elements, named {@code use/element}. Inside a group, {@code $name} is a parameter
 * and {@code ./name} is another of its elements.
 */
public final class Groups {
    private static final int MOST_DEPTH = 8;
    private static final int MOST_VALUES = 1_000_000;
    private static final Param<Tree.Keys> PARAMETERS = Param.named(
                    "parameters", "Their defaults; an empty one must be given.")
            .orElse("{}");
    private static final Param<Tree.Keys> BRAIN = Param.named("brain", "Its elements.");
    private static final Schema SCHEMA = new Schema("group", "Elements that are used together.", PARAMETERS, BRAIN);
    private static final Map<String, Tree> BUILT_IN = loadBuiltIn();

    private final Map<String, Tree> definitions = new HashMap<>(BUILT_IN);
    private final Map<String, Tree> elements = new LinkedHashMap<>();
    private int values;

    private Groups() {}

    /** A brain with no group left in it. */
    public static Tree.Keys expand(Tree.Keys brain, Tree.Keys definitions) {
        Groups groups = new Groups();
        groups.definitions.putAll(definitions.entries());
        brain.entries().forEach((name, tree) -> groups.add(name, tree, 0));
        return new Tree.Keys(groups.elements, brain.place());
    }

    private void add(String name, Tree tree, int depth) {
        String type = tree instanceof Tree.Keys keys && keys.find("type").orElse(tree) instanceof Tree.Text text
                ? text.text()
                : "";
        Tree definition = definitions.get(type);
        if (definition == null && !type.equals(SerialOrder.SCHEMA.name())) {
            if (elements.put(name, tree) != null || elements.size() > Param.MAX_NAMES) {
                throw tree.place()
                        .problem(Spelling.quote(name) + " is there twice, or the groups make more than the limit of "
                                + Param.MAX_NAMES + " elements");
            }
            return;
        }
        if (depth == MOST_DEPTH) {
            throw tree.place()
                    .problem("groups are nested deeper than the limit of " + MOST_DEPTH + "; does "
                            + Spelling.quote(type) + " use itself?");
        }
        Tree.Keys given = tree.asKeys(name).without("type");
        if (definition == null) {
            SerialOrder.expand(name, given).forEach((part, element) -> add(part, element, depth + 1));
            return;
        }
        Settings group = SCHEMA.read(definition, "groups." + type);
        Map<String, Tree> arguments = arguments(name, type, group.get(PARAMETERS), given);
        group.get(BRAIN)
                .entries()
                .forEach((part, element) -> add(name + "/" + part, substitute(element, name, arguments, 0), depth + 1));
    }

    private static Map<String, Tree> arguments(String name, String type, Tree.Keys defaults, Tree.Keys given) {
        Map<String, Tree> arguments = new HashMap<>(defaults.entries());
        given.entries().forEach((key, value) -> {
            if (arguments.put(key, value) == null) {
                Set<String> known = defaults.entries().keySet();
                throw value.place().problem(Spelling.unknown(type + " parameter", key, known));
            }
        });
        for (String key : defaults.entries().keySet()) {
            if (arguments.get(key) instanceof Tree.Text text && text.text().isEmpty()) {
                throw given.place().problem("brain." + name + " needs '" + key + "'");
            }
        }
        return arguments;
    }

    /** With no {@code use}, it only copies, and so counts what a parameter repeats. */
    private Tree substitute(Tree tree, String use, Map<String, Tree> arguments, int depth) {
        if (++values > MOST_VALUES || depth > 64) {
            throw tree.place()
                    .problem("the groups make more than the limit of " + MOST_VALUES
                            + " values, or nest them over 64 deep");
        }
        if (tree instanceof Tree.Keys keys) {
            Map<String, Tree> entries = new LinkedHashMap<>();
            keys.entries().forEach((key, value) -> entries.put(key, substitute(value, use, arguments, depth + 1)));
            return new Tree.Keys(entries, keys.place());
        }
        if (tree instanceof Tree.Items list) {
            List<Tree> items = new ArrayList<>();
            for (Tree item : list.items()) {
                Tree replaced = substitute(item, use, arguments, depth + 1);
                // A parameter that is a list joins the list that it stands in.
                boolean parameter = item instanceof Tree.Text;
                items.addAll(parameter && replaced instanceof Tree.Items more ? more.items() : List.of(replaced));
            }
            return new Tree.Items(items, list.place());
        }
        String text = ((Tree.Text) tree).text();
        if (use.isEmpty() || !text.startsWith("$")) {
            return !use.isEmpty() && text.startsWith("./")
                    ? new Tree.Text(use + text.substring(1), tree.place())
                    : tree;
        }
        Tree argument = arguments.get(text.substring(1));
        if (argument == null) {
            throw tree.place().problem(Spelling.unknown("parameter", text.substring(1), arguments.keySet()));
        }
        return substitute(argument, "", arguments, depth);
    }

    private static Map<String, Tree> loadBuiltIn() {
        try (InputStream in = Objects.requireNonNull(Groups.class.getResourceAsStream("built-in.yaml"))) {
            Tree.Keys file = ConfigFile.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), "built-in groups");
            return file.find("groups").orElseThrow().asKeys("groups").entries();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
