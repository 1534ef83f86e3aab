package dev.midge.actuators.mavlink.codec;

import io.dronefleet.mavlink.annotations.MavlinkFieldInfo;
import io.dronefleet.mavlink.annotations.MavlinkMessageInfo;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The layout of one message. */
public final class MessageType {
    private final int id;
    private final String name;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final int coreLength;
    private final int length;

    MessageType(Class<?> definition) {
        id = definition.getAnnotation(MavlinkMessageInfo.class).id();
        name = nameOf(definition);
        List<Method> declared = Stream.of(definition.getMethods())
                .filter(getter -> getter.isAnnotationPresent(MavlinkFieldInfo.class))
                .sorted(Comparator.comparingInt(getter -> info(getter).position()))
                .toList();
        // On the wire the larger types come first, and then the extensions as they were declared.
        List<Method> onWire = new ArrayList<>(declared);
        onWire.sort(Comparator.comparingInt(
                getter -> info(getter).extension() ? 0 : -info(getter).unitSize()));
        Map<Method, Field> placed = new HashMap<>();
        int offset = 0;
        int core = 0;
        for (Method getter : onWire) {
            MavlinkFieldInfo info = info(getter);
            int count = Math.max(1, info.arraySize());
            Field field = new Field(snake(getter.getName()), offset, info.unitSize(), count, kind(getter));
            placed.put(getter, field);
            offset += field.size() * field.count();
            core = info.extension() ? core : offset;
        }
        declared.stream().map(placed::get).forEach(field -> fields.put(field.name(), field));
        coreLength = core;
        length = offset;
    }

    /** The name that the MAVLink definitions give the message of a class. */
    static String nameOf(Class<?> definition) {
        return snake(definition.getSimpleName())
                .replaceFirst("(?<=telemetry)(\\d+)_to(\\d+)", "_$1_to_$2")
                .toUpperCase(Locale.ROOT);
    }

    private static String snake(String camel) {
        return camel.replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }

    private static MavlinkFieldInfo info(Method getter) {
        return getter.getAnnotation(MavlinkFieldInfo.class);
    }

    private static Field.Kind kind(Method getter) {
        String type = getter.getGenericReturnType().getTypeName();
        if (type.matches("float|double|java.util.List<java.lang.(Float|Double)>")) {
            return Field.Kind.FLOAT;
        }
        return type.equals("java.lang.String")
                ? Field.Kind.TEXT
                : info(getter).signed() ? Field.Kind.SIGNED : Field.Kind.UNSIGNED;
    }

    /** Its number. */
    public int id() {
        return id;
    }

    /** Its name, such as HEARTBEAT. */
    public String name() {
        return name;
    }

    /** Its fields, in the order of their definition. */
    public Collection<Field> fields() {
        return fields.values();
    }

    /** The field of a name such as custom_mode. */
    public Field field(String fieldName) {
        Field field = fields.get(fieldName);
        if (field == null) {
            throw new IllegalArgumentException(name + " has no " + fieldName);
        }
        return field;
    }

    /** The payload's length in MAVLink 1, which has no extensions, or else in MAVLink 2 before truncation. */
    public int length(boolean version1) {
        return version1 ? coreLength : length;
    }
}
