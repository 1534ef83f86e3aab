package dev.midge.host.log.format;

/** How much an event matters, with the numbers that ROS 2 uses. */
public enum Level {
    INFO(20),
    WARNING(30),
    ERROR(40);

    public final byte code;

    Level(int code) {
        this.code = (byte) code;
    }
}
