package dev.midge.workbench.cli;

import dev.midge.actuators.motor.Motors;
import dev.midge.dft.config.Catalogue;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.dft.engine.Blueprint;
import dev.midge.dft.engine.ElementType;
import dev.midge.host.control.Vehicle;
import dev.midge.host.log.write.LogSettings;
import dev.midge.host.safety.Effect;
import dev.midge.host.safety.Output;
import dev.midge.host.sensor.driver.Devices;
import dev.midge.host.telemetry.AutopilotSettings;
import dev.midge.host.telemetry.StationSettings;
import dev.midge.sim.Bodies;
import dev.midge.sim.Scenario;
import dev.midge.sim.SensorModels;
import dev.midge.sim.world.Thing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A schema for editors. It requires no key, since any may come from an include, and leaves numbers and units to {@code check}. */
public final class JsonSchema {
    private static final Pattern WORDS = Pattern.compile("(?:list of [\\d to]+: )?([a-z0-9-]+(?:, [a-z0-9-]+)+)");
    private final Map<String, Object> mappings = new HashMap<>();

    private JsonSchema(Catalogue<ElementType> elements) {
        Param<?>[] pacing = Blueprint.PACING.params().toArray(Param<?>[]::new);
        Stream<Schema> paced = schemas(elements).map(schema -> schema.extend(schema.name(), schema.help(), pacing));
        Stream<Schema> devices = Stream.concat(schemas(Devices.CATALOGUE), schemas(Motors.CATALOGUE));
        Stream<Schema> hardware = Stream.concat(devices, Stream.of(AutopilotSettings.DEVICE_SCHEMA));
        List<Param<?>> modelKeys = new ArrayList<>();
        SensorModels.ALL.forEach(model -> modelKeys.addAll(model.schema().params()));
        mappings.put("vehicle.brain", byName(oneOf("type", paced, true)));
        mappings.put("vehicle.sensors", byName(oneOf("type", schemas(Devices.SENSORS), false)));
        mappings.put("vehicle.outputs", byName(keys(Output.SCHEMA)));
        mappings.put("vehicle.effects", byName(keys(Effect.SCHEMA)));
        mappings.put("vehicle.hardware", byName(oneOf("device", hardware, false)));
        mappings.put("sim.vehicle", oneOf("type", schemas(Bodies.CATALOGUE), false));
        mappings.put("sim.things", byName(keys(Thing.SCHEMA)));
        mappings.put("sim.sensors", byName(keys(new Schema("model", "A simulated sensor.", modelKeys))));
        Stream.of(Scenario.SCHEMA, LogSettings.SCHEMA, AutopilotSettings.SCHEMA, StationSettings.SCHEMA)
                .forEach(section -> mappings.put("vehicle." + section.name(), keys(section)));
    }

    /** As maps and lists, for a vehicle or an architecture with these element types. */
    public static Map<String, Object> of(Catalogue<ElementType> elements) {
        Param<String> format = Param.text("format", "The version of the format: 1.");
        Param<String> include = Param.text("include", "Files to merge beneath this one.");
        Schema file = Vehicle.SCHEMA.extend("vehicle", "A midge config.", format, include);
        Map<String, Object> root = new JsonSchema(elements).keys(file);
        root.put("$schema", "http://json-schema.org/draft-07/schema#");
        root.put("required", List.of("format"));
        return root;
    }

    private static Stream<Schema> schemas(Catalogue<?> catalogue) {
        return catalogue.entries().stream().map(Catalogue.Entry::schema);
    }

    private static Map<String, Object> byName(Map<String, Object> value) {
        return Map.of("additionalProperties", value);
    }

    /** The keys depend on the kind that {@code key} names. With {@code open}, that may also be a group. */
    private Map<String, Object> oneOf(String key, Stream<Schema> kinds, boolean open) {
        List<Schema> all = kinds.toList();
        Map<String, Object> names =
                Map.of("enum", all.stream().map(Schema::name).toList());
        List<Object> cases = new ArrayList<>();
        for (Schema kind : all) {
            Object named = both("required", List.of(key), "properties", Map.of(key, Map.of("const", kind.name())));
            Schema withKey = kind.extend(kind.name(), kind.help(), Param.text(key, kind.help()));
            cases.add(both("if", named, "then", keys(withKey)));
        }
        Object values = open ? Map.of("anyOf", List.of(names, Map.of("type", "string"))) : names;
        return both("properties", Map.of(key, values), "allOf", cases);
    }

    /** Sorted, so that every run prints the same text. */
    private static Map<String, Object> both(String firstKey, Object first, String secondKey, Object second) {
        return new TreeMap<>(Map.of(firstKey, first, secondKey, second));
    }

    private Map<String, Object> keys(Schema schema) {
        Map<String, Object> properties = new TreeMap<>();
        schema.params().forEach(param -> properties.putIfAbsent(param.key(), value(schema, param)));
        return new TreeMap<>(
                Map.of("description", schema.help(), "properties", properties, "additionalProperties", false));
    }

    private Map<String, Object> value(Schema owner, Param<?> param) {
        String fallback = param.fallback().map(yaml -> "; default " + yaml).orElse("");
        Map<String, Object> value = new TreeMap<>();
        value.put("description", param.help() + " (" + param.kind() + fallback + ")");
        Matcher words = WORDS.matcher(param.kind());
        Optional.ofNullable(mappings.get(owner.name() + "." + param.key()))
                .or(() -> param.nested().map(this::keys))
                .ifPresent(inner -> {
                    value.put("allOf", List.of(inner));
                    if (param.kind().startsWith("list")) {
                        value.put("items", inner);
                    }
                });
        if (words.matches()) {
            value.put("examples", List.of(words.group(1).split(", ", -1)));
        }
        return value;
    }
}
