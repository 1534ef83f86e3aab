package dev.midge.actuators.mavlink.codec;

/** The heartbeat, and the identities that go with it. */
public final class Heartbeats {
    /** The message. */
    public static final MessageType TYPE = Dialect.type("HEARTBEAT");

    /** The component of an autopilot, and of whatever else a ground station should take for the vehicle. */
    public static final int VEHICLE = 1;

    /** The component of a companion computer. */
    public static final int COMPANION = 191;

    /** The bit of {@code base_mode} that says that the vehicle is armed. */
    public static final int ARMED = 128;

    /** Values of {@code system_status}. */
    public static final int BOOT = 1, STANDBY = 3, ACTIVE = 4, CRITICAL = 5;

    private Heartbeats() {}

    /** Starts a heartbeat. */
    public static Message draft(Link link, int system, int component, int type, int autopilot, int status) {
        return link.draft(TYPE, system, component)
                .set("type", type)
                .set("autopilot", autopilot)
                .set("system_status", status)
                .set("mavlink_version", 3);
    }
}
