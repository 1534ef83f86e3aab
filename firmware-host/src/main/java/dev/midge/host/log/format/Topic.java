package dev.midge.host.log.format;

/** The channels that every log has. Their ids are part of the format; those of a log's own series come after. */
public enum Topic {
    MANIFEST(1, "/midge/manifest", "std_msgs/msg/String", "string data\n"),
    CONFIG(2, "/midge/config", "std_msgs/msg/String", "string data\n"),
    TICK(3, "/midge/tick", "midge_msgs/msg/Tick", """
            uint64 tick
            uint64 lost_ticks
            uint32 skipped_slots
            uint32 faults
            uint8 order
            uint8 mode
            uint32[] checksums
            """),
    TIMING(4, "/midge/timing", "midge_msgs/msg/Timing", "int64 late_ns\nint64 busy_ns\n"),
    EVENT(5, "/midge/events", "rcl_interfaces/msg/Log", """
            builtin_interfaces/Time stamp
            uint8 level
            string name
            string msg
            string file
            string function
            uint32 line
            """ + Topic.TIME),
    PARAMETER(6, "/midge/parameters", "midge_msgs/msg/Parameter", "string name\nfloat32 value\n"),
    KEYFRAME(7, "/midge/keyframes", "midge_msgs/msg/Keyframe", "int64 layout\nuint8[] state\n"),
    MISSION(8, "/midge/mission", "std_msgs/msg/String", "string data\n"),
    COMMAND(
            9,
            "/midge/commands",
            "midge_msgs/msg/Command",
            "builtin_interfaces/Time received\nstring source\nstring order\nstring outcome\n" + Topic.TIME);

    public static final int FIRST_SERIES = 16;

    private static final String DIVIDER =
            "================================================================================\n";
    private static final String TIME = DIVIDER + "MSG: builtin_interfaces/Time\nint32 sec\nuint32 nanosec\n";

    /** The definitions that a message with a header needs. */
    static final String HEADER =
            DIVIDER + "MSG: std_msgs/Header\nbuiltin_interfaces/Time stamp\nstring frame_id\n" + TIME;

    public final int channel;
    final String topic;
    final String type;
    final String definition;

    Topic(int channel, String topic, String type, String definition) {
        this.channel = channel;
        this.topic = topic;
        this.type = type;
        this.definition = definition;
    }
}
