package dev.midge.dft.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A JSON value that knows its line, and keeps repeated keys, which cedar uses for lists. Scalars stay text. */
public record Json(String key, String text, List<Json> children, Place place) {
    private static final int MOST_DEPTH = 64;
    private static final int MOST_VALUES = 500_000;

    /** Reads a whole text; {@code source} names it in refusals. */
    public static Json parse(String text, String source) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            parser.nextToken();
            return read(parser, "the file", source, 0, new int[1]);
        } catch (JsonProcessingException e) {
            String reason = e.getOriginalMessage()
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replaceFirst(" \\(?(start marker|for \\w+ starting) at .*", "");
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new Place(source, line).problem("not valid JSON, or cut off: " + reason);
        } catch (IOException e) {
            throw BadInputException.cannot("read", source, e);
        }
    }

    private static Json read(JsonParser parser, String key, String source, int depth, int[] values) throws IOException {
        Place place = new Place(source, parser.currentTokenLocation().getLineNr());
        if (depth > MOST_DEPTH || ++values[0] > MOST_VALUES) {
            throw place.problem("beyond the limits of " + MOST_DEPTH + " levels and " + MOST_VALUES + " values");
        }
        if (!parser.currentToken().isStructStart()) {
            return new Json(
                    key, parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText(), List.of(), place);
        }
        List<Json> children = new ArrayList<>();
        while (!parser.nextToken().isStructEnd()) {
            String name = "";
            if (parser.currentToken() == JsonToken.FIELD_NAME) {
                name = parser.getText();
                parser.nextToken();
            }
            children.add(read(parser, name, source, depth + 1, values));
        }
        return new Json(key, "", children, place);
    }

    /** The first child under a key. */
    public Optional<Json> find(String name) {
        return children.stream().filter(child -> child.key.equals(name)).findFirst();
    }

    /** The same, which must be there. */
    public Json get(String name) {
        return find(name).orElseThrow(() -> place.problem(Spelling.quote(name) + " is missing here"));
    }

    /** The children under a key; none where it is missing. */
    public List<Json> all(String name) {
        return find(name).map(Json::children).orElse(List.of());
    }

    /** The text under a key. */
    public String text(String name, String fallback) {
        return find(name).map(Json::text).orElse(fallback);
    }

    /** This as a number. */
    public double number() {
        return switch (text) {
            case "true" -> 1;
            case "false" -> 0;
            case "_Inf_", "Inf", "Infinity" -> 1e9;
            default ->
                Quantity.parse(text, key.isEmpty() ? "a value" : Spelling.quote(key), place)
                        .in(Dimension.PLAIN);
        };
    }

    /** A time of cedar's, in which a bare number counts milliseconds. */
    public double seconds() {
        Quantity time = Quantity.parse(text, Spelling.quote(key), place);
        return time.dimension() == Dimension.PLAIN ? time.value() / 1000 : time.in(Dimension.TIME);
    }

    /** The one number under a key. */
    public double number(String name) {
        return numbers(name, 1).get(0);
    }

    /** The number under a key, or a default. */
    public double number(String name, double fallback) {
        return find(name).isPresent() ? number(name) : fallback;
    }

    /** True for any number but 0. */
    public boolean flag(String name, boolean fallback) {
        return number(name, fallback ? 1 : 0) != 0;
    }

    /** All numbers under a key, however they are nested. jsonlab writes an empty array as an object. */
    public List<Double> numbers(String name) {
        return find(name).filter(value -> value.find("_ArrayType_").isEmpty()).stream()
                .flatMap(Json::leaves)
                .map(Json::number)
                .toList();
    }

    /** The numbers under a key, of which there must be so many. */
    public List<Double> numbers(String name, int count) {
        List<Double> numbers = numbers(name);
        if (numbers.size() != count) {
            throw get(name)
                    .place
                    .problem(Spelling.quote(name) + " needs " + count + " numbers, but has " + numbers.size());
        }
        return numbers;
    }

    /** The first numbers under a key, filled up with a default as cedar does. */
    public List<Double> numbers(String name, int count, double fallback) {
        return Stream.concat(numbers(name).stream(), Stream.generate(() -> fallback))
                .limit(count)
                .toList();
    }

    /** Whole numbers of cells. */
    public List<Integer> sizes(String name) {
        List<Double> sizes = numbers(name);
        if (sizes.size() > 4 || sizes.stream().anyMatch(size -> size < 1 || size > 65_536 || size != Math.rint(size))) {
            throw get(name).place.problem(Spelling.quote(name) + " must be at most 4 whole numbers from 1 to 65536");
        }
        return sizes.stream().map(Double::intValue).toList();
    }

    private Stream<Json> leaves() {
        return text.isEmpty() ? children.stream().flatMap(Json::leaves) : Stream.of(this);
    }
}
