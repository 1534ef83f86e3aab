package dev.midge.host.telemetry;

import dev.midge.actuators.mavlink.codec.Dialect;
import dev.midge.actuators.mavlink.codec.Field;
import dev.midge.actuators.mavlink.codec.Message;
import dev.midge.actuators.mavlink.codec.MessageType;
import dev.midge.actuators.mavlink.transport.ByteQueue;
import dev.midge.dft.engine.Architecture;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.Inputs;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/** Lists and changes the brain's parameters. A change is confirmed once a tick has taken it. Nothing in it allocates. */
final class ParameterService {
    private static final MessageType LIST = Dialect.type("PARAM_REQUEST_LIST");
    private static final MessageType READ = Dialect.type("PARAM_REQUEST_READ");
    private static final MessageType SET = Dialect.type("PARAM_SET");
    private static final MessageType VALUE = Dialect.type("PARAM_VALUE");
    private static final Field NAME = VALUE.field("param_id");
    private static final int FLOAT = 9;
    private static final int RING_BYTES = 1 << 14;

    /** With the telemetry, a list at this pace fits a radio of 57600 baud. */
    private static final long LIST_EVERY_NANOS = 10_000_000;

    private final MavlinkSender mavlink;
    private final Architecture brain;
    private final VehicleCommands commands;
    private final List<String> names;
    private final List<String> ranges;
    private final List<String> confirmations;

    private final ByteQueue applied = new ByteQueue(RING_BYTES);

    /** A parameter's index: one buffer for the station's thread, and one for the loop's. */
    private final ByteBuffer change = ByteBuffer.allocate(Integer.BYTES);

    private final ByteBuffer loopChange = ByteBuffer.allocate(Integer.BYTES);
    private int listed;
    private long listDueNanos;

    ParameterService(MavlinkSender mavlink, Architecture brain, VehicleCommands commands) {
        this.commands = commands;
        this.mavlink = mavlink;
        this.brain = brain;
        List<String> keys = brain.parameters().stream().limit(Short.MAX_VALUE).toList();
        names = ParameterNames.of(keys);
        ranges = IntStream.range(0, keys.size())
                .mapToObj(i -> keys.get(i) + " must be a float from "
                        + (float) brain.range(i).least() + " to "
                        + (float) brain.range(i).most()
                        + (keys.get(i).matches(".*\\.range\\.[01]") ? ", and not cross the other end" : ""))
                .toList();
        confirmations = keys.stream().map(key -> key + " is set").toList();
        listed = names.size();
    }

    /** On the loop's thread, after a tick. */
    void confirm(Inputs inputs) {
        for (int i = 0; i < inputs.changes(); i++) {
            applied.offer(loopChange.clear().putInt(0, inputs.changedParameter(i)));
        }
    }

    void take(Message message) {
        if (message.is(LIST) && mavlink.addressed(message)) {
            listed = 0;
        } else if (message.is(READ) && mavlink.addressed(message)) {
            int index = message.whole("param_index") < 0 ? find(message) : (int) message.whole("param_index");
            if (index >= 0 && index < names.size()) {
                tell(index);
            }
        } else if (message.is(SET) && mavlink.addressed(message)) {
            set(find(message), message.real("param_value"), message.whole("param_type") == FLOAT);
        }
    }

    /** Confirms changes, and goes on with a list. */
    void send(long nowNanos) {
        while (applied.poll(change.clear())) {
            tell(change.getInt(0));
            mavlink.say(MavlinkSender.INFO, confirmations.get(change.getInt(0)));
        }
        if (listed < names.size() && nowNanos >= listDueNanos) {
            listDueNanos = nowNanos + LIST_EVERY_NANOS;
            tell(listed++);
        }
    }

    /** A refusal is answered with the value as it stays. A full queue is as a lost packet: the station asks again. */
    private void set(int index, float value, boolean isFloat) {
        if (index < 0) {
            mavlink.say(MavlinkSender.ERROR, "there is no parameter of that name");
        } else if (isFloat && brain.accepts(index, value)) {
            commands.tune(index, value);
        } else {
            mavlink.say(MavlinkSender.ERROR, ranges.get(index));
            tell(index);
        }
    }

    private void tell(int index) {
        mavlink.send(mavlink.draft(VALUE)
                .setText(NAME.name(), names.get(index))
                .set("param_value", brain.parameter(index))
                .set("param_type", FLOAT)
                .set("param_count", names.size())
                .set("param_index", index));
    }

    private int find(Message message) {
        Field field = message.field(NAME.name());
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            int same = 0;
            while (same < name.length() && field.bits(message.payload(), same) == name.charAt(same)) {
                same++;
            }
            if (same == name.length() && (same == field.count() || field.bits(message.payload(), same) == 0)) {
                return index;
            }
        }
        return -1;
    }
}
