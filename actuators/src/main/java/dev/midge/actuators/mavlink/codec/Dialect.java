package dev.midge.actuators.mavlink.codec;

import io.dronefleet.mavlink.annotations.MavlinkMessageInfo;
import io.dronefleet.mavlink.ardupilotmega.ArdupilotmegaDialect;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The messages that midge knows: ardupilotmega, which includes common. Look types up at start-up, since that allocates. */
public final class Dialect {
    private static final Map<String, Class<?>> DEFINITIONS = new HashMap<>();
    private static final Map<Integer, String> NAMES = new TreeMap<>();
    private static final Map<String, MessageType> TYPES = new HashMap<>();
    private static final int[] IDS;
    private static final int[] CRC_EXTRAS;

    static {
        Map<Integer, Integer> extras = new HashMap<>();
        for (Class<?> definition : new ArdupilotmegaDialect().messageTypes()) {
            MavlinkMessageInfo info = definition.getAnnotation(MavlinkMessageInfo.class);
            DEFINITIONS.put(MessageType.nameOf(definition), definition);
            NAMES.put(info.id(), MessageType.nameOf(definition));
            extras.put(info.id(), info.crc());
        }
        IDS = NAMES.keySet().stream().mapToInt(Integer::intValue).toArray();
        CRC_EXTRAS = Arrays.stream(IDS).map(id -> extras.getOrDefault(id, 0)).toArray();
    }

    private Dialect() {}

    /** The layout of the message with a name such as HEARTBEAT. */
    public static synchronized MessageType type(String name) {
        return TYPES.computeIfAbsent(name, key -> new MessageType(Objects.requireNonNull(DEFINITIONS.get(key), key)));
    }

    /** The name of the message with an id, if it is known. */
    public static Optional<String> name(int id) {
        return Optional.ofNullable(NAMES.get(id));
    }

    /** The byte that a message's definition adds to its checksum, or -1 for an unknown id. It does not allocate. */
    static int crcExtra(int id) {
        int index = Arrays.binarySearch(IDS, id);
        return index < 0 ? -1 : CRC_EXTRAS[index];
    }
}
