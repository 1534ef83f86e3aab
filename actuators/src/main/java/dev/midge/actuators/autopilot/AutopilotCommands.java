package dev.midge.actuators.autopilot;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Heartbeats;
import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;

/** Sends commands to an autopilot. Acknowledgements mislead, so callers confirm each from what the autopilot then does. */
public final class AutopilotCommands {
    /** The message. */
    public static final MessageType TYPE = Dialect.type("COMMAND_LONG");

    /** Command numbers. */
    public static final int TAKE_OFF = 22, SET_MODE = 176, ARM = 400, SET_INTERVAL = 511;

    private final Link link;
    private final int system;
    private int last;
    private int repeats;

    AutopilotCommands(Link link, int system) {
        this.link = link;
        this.system = system;
    }

    /** PX4's heartbeat packs its main and sub mode into one number, but its command takes them apart. */
    void setMode(Flavour flavour, int mode) {
        boolean split = flavour == Flavour.PX4;
        link.send(command(SET_MODE)
                .set("param1", 1)
                .set("param2", split ? mode >> 16 & 0xFF : mode)
                .set("param3", split ? mode >>> 24 : 0));
    }

    void arm() {
        link.send(command(ARM).set("param1", 1));
    }

    void takeOff(float metres) {
        link.send(command(TAKE_OFF).set("param7", metres));
    }

    void request(MessageType stream, int hertz) {
        last = 0;
        link.send(command(SET_INTERVAL).set("param1", stream.id()).set("param2", 1e6 / hertz));
    }

    private Message command(int number) {
        repeats = number == last ? Math.min(255, repeats + 1) : 0;
        last = number;
        return link.draft(TYPE, system, Heartbeats.COMPANION)
                .set("target_system", system)
                .set("target_component", Heartbeats.VEHICLE)
                .set("command", number)
                .set("confirmation", repeats);
    }
}
