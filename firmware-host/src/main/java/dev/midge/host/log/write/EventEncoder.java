package dev.midge.host.log.write;

import dev.midge.dft.config.Param;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Outputs;
import dev.midge.host.log.format.Level;
import dev.midge.host.log.format.TickEncoder;
import dev.midge.host.safety.Fault;
import dev.midge.host.safety.Mode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Puts each change of mode or faults into words, from texts that were encoded beforehand. */
final class EventEncoder {
    /** The most events in one tick: every fault, the mode and a gap. */
    static final int MOST_EVENTS = Fault.ALL.size() + 2;

    private static final byte[] GAP = utf8("the log has a gap before this: the disk was too slow, full or gone");

    private final byte[][] modes =
            Stream.of(Mode.values()).map(mode -> utf8(Param.word(mode))).toArray(byte[][]::new);
    private final byte[][] raised = Fault.ALL.stream()
            .map(fault -> utf8(Param.word(fault) + ": " + fault.meaning()))
            .toArray(byte[][]::new);
    private final byte[][] cleared = Fault.ALL.stream()
            .map(fault -> utf8(Param.word(fault) + " cleared"))
            .toArray(byte[][]::new);
    private final byte[][] sensors;
    private final byte[][][] suspects;
    private final ByteBuffer text = ByteBuffer.allocate(TickEncoder.MOST_TEXT_BYTES);
    private Mode mode = Mode.DISARMED;
    private int faults;

    EventEncoder(Controller controller) {
        sensors = controller.vehicle().sensors().stream()
                .map(sensor -> utf8(" [" + sensor.name() + "]"))
                .toArray(byte[][]::new);
        suspects = Fault.ALL.stream()
                .map(fault -> controller.explanation().suspects(fault).stream()
                        .map(name -> utf8(" [" + name + "]"))
                        .toArray(byte[][]::new))
                .toArray(byte[][][]::new);
    }

    /** Adds an event for all that has changed since the last tick that was {@link #recorded}. */
    void tell(Outputs outputs, boolean afterGap, TickEncoder to) {
        if (afterGap) {
            to.event(Level.WARNING, GAP, GAP.length);
        }
        for (int i = 0; i < raised.length; i++) {
            Fault fault = Fault.ALL.get(i);
            if ((outputs.faults() & ~faults & fault.bit()) != 0) {
                text.clear().put(raised[i]);
                if (outputs.report().blamed(fault) >= 0) {
                    text.put(suspects[i][outputs.report().blamed(fault)]);
                }
                for (int sensor = 0; sensor < sensors.length; sensor++) {
                    if ((outputs.report().faultsOf(sensor) & fault.bit()) != 0
                            && text.remaining() >= sensors[sensor].length) {
                        text.put(sensors[sensor]);
                    }
                }
                to.event(outputs.mode() == Mode.DISARMED ? Level.WARNING : Level.ERROR, text.array(), text.position());
            } else if ((~outputs.faults() & faults & fault.bit()) != 0) {
                to.event(Level.INFO, cleared[i], cleared[i].length);
            }
        }
        if (outputs.mode() != mode) {
            byte[] word = modes[outputs.mode().ordinal()];
            to.event(
                    outputs.mode() == Mode.FAILSAFE || outputs.mode() == Mode.STOPPED ? Level.ERROR : Level.INFO,
                    word,
                    word.length);
        }
    }

    void recorded(Outputs outputs) {
        mode = outputs.mode();
        faults = outputs.faults();
    }

    static byte[] utf8(String words) {
        return words.getBytes(StandardCharsets.UTF_8);
    }
}
