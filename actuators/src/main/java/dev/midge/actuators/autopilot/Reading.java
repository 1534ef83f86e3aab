package dev.midge.actuators.autopilot;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;

/** What an autopilot measures for us, and the message that it comes in. */
public enum Reading {
    POSITION("LOCAL_POSITION_NED", 3),
    VELOCITY("LOCAL_POSITION_NED", 3),
    ATTITUDE("ATTITUDE", 6),
    RANGE("DISTANCE_SENSOR", 2),
    BATTERY("SYS_STATUS", 1),
    /** Latitude and longitude in 1e-7 degrees, each as its upper and lower 16 bits; metres above the sea and above home; velocity north and east. */
    GLOBAL("GLOBAL_POSITION_INT", 8);

    @SuppressWarnings("ImmutableEnumChecker") // a layout never changes
    public final MessageType type;

    final int length;

    Reading(String message, int length) {
        this.type = Dialect.type(message);
        this.length = length;
    }

    /** Returns false where the message says that it has no such reading. */
    boolean decode(Message message, float[] into) {
        switch (this) {
            case POSITION -> copy(message, into, 0, "x", "y", "z");
            case VELOCITY -> copy(message, into, 0, "vx", "vy", "vz");
            case ATTITUDE -> {
                copy(message, into, 0, "roll", "pitch", "yaw");
                copy(message, into, 3, "rollspeed", "pitchspeed", "yawspeed");
            }
            case RANGE -> {
                long centimetres = message.whole("current_distance");
                boolean echo =
                        centimetres >= message.whole("min_distance") && centimetres < message.whole("max_distance");
                into[0] = (echo ? centimetres : message.whole("max_distance")) / 100f;
                into[1] = echo ? 1 : 0;
            }
            case GLOBAL -> {
                long latitude = message.whole("lat");
                long longitude = message.whole("lon");
                if (latitude == 0 && longitude == 0) {
                    return false;
                }
                into[0] = (float) (latitude >> 16);
                into[1] = (float) (latitude & 0xFFFF);
                into[2] = (float) (longitude >> 16);
                into[3] = (float) (longitude & 0xFFFF);
                into[4] = message.real("alt") / 1000;
                into[5] = message.real("relative_alt") / 1000;
                into[6] = message.real("vx") / 100;
                into[7] = message.real("vy") / 100;
            }
            case BATTERY -> {
                into[0] = message.whole("voltage_battery") / 1000f;
                return message.whole("voltage_battery") != 0xFFFF;
            }
        }
        return true;
    }

    private static void copy(Message message, float[] into, int at, String x, String y, String z) {
        into[at] = message.real(x);
        into[at + 1] = message.real(y);
        into[at + 2] = message.real(z);
    }
}
