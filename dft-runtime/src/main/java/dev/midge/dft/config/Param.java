package dev.midge.dft.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a config key: its kind, range, default and help. Checking and the reference page both come
 * from it.
 *
 * @param <T> what a checked value becomes
 */
public final class Param<T> {
    private static final int MAX_NAME_LENGTH = 200;

    /** The most entries in a mapping of names. */
    public static final int MAX_NAMES = 10_000;

    private static final String SIGNAL = "signal";

    private final String key;
    private final String help;
    private final String kind;
    private final BiFunction<Tree, String, T> reader;
    private final @Nullable Schema nested;
    private final @Nullable String fallback;
    private final boolean required;

    private Param(
            String key,
            String help,
            String kind,
            BiFunction<Tree, String, T> reader,
            @Nullable Schema nested,
            @Nullable String fallback,
            boolean required) {
        this.key = key;
        this.help = help;
        this.kind = kind;
        this.reader = reader;
        this.nested = nested;
        this.fallback = fallback;
        this.required = required;
    }

    /** A key of a kind of the caller's own; {@code reader} gets the value and its dotted name. */
    public static <T> Param<T> of(String key, String help, String kind, BiFunction<Tree, String, T> reader) {
        return new Param<>(key, help, kind, reader, null, null, true);
    }

    /** A number whose unit is that of {@code most}. */
    public static Param<Double> number(String key, String least, String most, String help) {
        Range range = Range.of(least, most);
        return of(key, help, range.text(), (tree, path) -> range.check(quantityOf(tree, path)));
    }

    /** A time, as whole nanoseconds. */
    public static Param<Long> nanos(String key, String least, String most, String help) {
        Param<Double> seconds = number(key, least, most, help);
        return of(key, help, seconds.kind, (tree, path) -> Math.round(seconds.read(tree, path) * 1e9));
    }

    /** A whole number. */
    public static Param<Integer> integer(String key, int least, int most, String help) {
        Range range = Range.of(Integer.toString(least), Integer.toString(most));
        return of(key, help, range.text(), (tree, path) -> {
            Quantity quantity = quantityOf(tree, path);
            double value = range.check(quantity);
            if (value != Math.rint(value)) {
                throw quantity.problem("but must be a whole number");
            }
            return (int) value;
        });
    }

    /** The 7-bit address of an I2C device, in hexadecimal as data sheets give it. */
    public static Param<Integer> address(String key, String help) {
        return of(key, help, "0x08 to 0x77", (tree, path) -> {
            String text = tree.asText(path);
            int address = text.matches("(?i)0x\\p{XDigit}{2}") ? Integer.decode(text) : 0;
            if (address < 0x08 || address > 0x77) {
                throw tree.place()
                        .problem(path + " is " + Spelling.quote(text) + ", but must be from 0x08 to 0x77, with the 0x");
            }
            return address;
        });
    }

    /** A number whose unit its reader checks, such as a width along an axis. */
    public static Param<Quantity> quantity(String key, String help) {
        return of(key, help, "number with unit", Param::quantityOf);
    }

    /** A number that may also be {@code {from: signal}}, and may be changed live. */
    public static Param<Tunable> tunable(String key, Range range, String help) {
        Param<Reference> from = signal("from", "The signal that drives the parameter.");
        Schema driven = new Schema("driven", "", from);
        return of(key, help, range.text() + ", tunable", (tree, path) -> {
            if (tree instanceof Tree.Keys) {
                return new Tunable.Driven(driven.read(tree, path).get(from), range);
            }
            Quantity quantity = quantityOf(tree, path);
            range.check(quantity);
            return new Tunable.Fixed(quantity, range);
        });
    }

    /** Plain numbers in a row, such as the cells of a pattern. */
    public static Param<float[]> numbers(String key, String help) {
        return of(key, help, "list of numbers", (tree, path) -> {
            List<Tree> items = itemsOf(tree);
            float[] values = new float[items.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) quantityOf(items.get(i), path).in(Dimension.PLAIN);
            }
            return values;
        });
    }

    /** True or false. */
    public static Param<Boolean> flag(String key, String help) {
        return of(key, help, "true, false", (tree, path) -> switch (tree.asText(path)
                .toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default ->
                throw tree.place()
                        .problem(path + " is " + Spelling.quote(tree.asText(path)) + ", but must be true or false");
        });
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Param<E> choice(String key, Class<E> type, String help) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(Param::word).toList();
        return of(key, help, String.join(", ", words), (tree, path) -> {
            int index = words.indexOf(tree.asText(path));
            if (index < 0) {
                throw tree.place().problem(Spelling.unknown(key, tree.asText(path), words));
            }
            return constants.get(index);
        });
    }

    /** How a config spells an enum constant. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Any text. */
    public static Param<String> text(String key, String help) {
        return of(key, help, "text", Tree::asText);
    }

    /** The name of a signal. */
    public static Param<Reference> signal(String key, String help) {
        return of(key, help, SIGNAL, (tree, path) -> Reference.parse(tree.asText(path), tree.place()));
    }

    /** A mapping with declared keys. Where the first key names a signal, that name alone will do. */
    public static Param<Settings> section(String key, Schema schema, String help) {
        BiFunction<Tree, String, Settings> reader = (tree, path) -> {
            Param<?> first = schema.params().get(0);
            boolean shorthand = tree instanceof Tree.Text && first.kind.equals(SIGNAL);
            return schema.read(shorthand ? new Tree.Keys(Map.of(first.key, tree), tree.place()) : tree, path);
        };
        return new Param<>(key, help, schema.name(), reader, schema, null, true);
    }

    /** A mapping from names of the user's choice to values that another reader checks. */
    public static Param<Tree.Keys> named(String key, String help) {
        return of(key, help, "mapping", (tree, path) -> {
            Tree.Keys keys = tree.asKeys(path);
            if (keys.entries().size() > MAX_NAMES) {
                throw tree.place().problem(path + " has more than the limit of " + MAX_NAMES + " entries");
            }
            keys.entries().forEach((name, value) -> {
                if (!name.matches("[^.\\p{Cc}]{1," + MAX_NAME_LENGTH + "}")) {
                    throw value.place()
                            .problem(Spelling.quote(name) + " cannot be a name; use at most " + MAX_NAME_LENGTH
                                    + " characters, without dots or control characters");
                }
            });
            return keys;
        });
    }

    /** A mapping that names its kind from a catalogue. */
    public static <T extends Catalogue.Entry> Param<Catalogue.Choice<T>> oneOf(
            String key, Catalogue<T> catalogue, String help) {
        return of(key, help, "mapping with `" + catalogue.key() + "`", catalogue::read);
    }

    /** A list of such values. A lone value counts as a list of one. */
    public Param<List<T>> list(int least, int most) {
        String count = least == most ? Integer.toString(least) : least + " to " + most;
        BiFunction<Tree, String, List<T>> listReader = (tree, path) -> {
            List<Tree> items = itemsOf(tree);
            if (items.size() < least || items.size() > most) {
                throw tree.place().problem(path + " needs " + count + " values, but has " + items.size());
            }
            Problems problems = new Problems();
            List<T> values = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                Tree item = items.get(i);
                String itemPath = tree instanceof Tree.Items ? path + "." + i : path;
                problems.check(() -> values.add(read(item, itemPath)));
            }
            problems.throwIfAny();
            return List.copyOf(values);
        };
        return new Param<>(key, help, "list of " + count + ": " + kind, listReader, nested, null, true);
    }

    /** With a default, written as a user would write it. */
    public Param<T> orElse(String yaml) {
        return new Param<>(key, help, kind, reader, nested, yaml, false);
    }

    /** With no default, but not required: read it with {@link Settings#find}. */
    public Param<T> optional() {
        return new Param<>(key, help, kind, reader, nested, null, false);
    }

    /** The key in the file. */
    public String key() {
        return key;
    }

    /** One line of help. */
    public String help() {
        return help;
    }

    /** The kind and range of its values, in words. */
    public String kind() {
        return kind;
    }

    /** The default, as YAML. */
    public Optional<String> fallback() {
        return Optional.ofNullable(fallback);
    }

    /** Whether a config must give it. */
    public boolean required() {
        return required;
    }

    /** The keys inside it, where it is a section or a list of sections. */
    public Optional<Schema> nested() {
        return Optional.ofNullable(nested);
    }

    T read(Tree tree, String path) {
        return reader.apply(tree, path);
    }

    static List<Tree> itemsOf(Tree tree) {
        return tree instanceof Tree.Items list ? list.items() : List.of(tree);
    }

    private static Quantity quantityOf(Tree tree, String path) {
        return Quantity.parse(tree.asText(path), path, tree.place());
    }
}
