package dev.midge.actuators.mavlink.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One message in a buffer that is used again and again. Fields go by their MAVLink names, and nothing allocates. */
public final class Message {
    private static final int LONGEST_PAYLOAD = 255;

    private final ByteBuffer payload = ByteBuffer.allocate(LONGEST_PAYLOAD).order(ByteOrder.LITTLE_ENDIAN);
    private @Nullable MessageType type;
    private int id;
    private int system;
    private int component;

    /** Starts a message to send, with every field 0. */
    public Message start(MessageType newType, int fromSystem, int fromComponent) {
        Arrays.fill(payload.array(), (byte) 0);
        type = newType;
        id = newType.id();
        system = fromSystem;
        component = fromComponent;
        return this;
    }

    /** Takes a whole frame. What MAVLink 2 cut from the payload's end becomes zeros again. */
    public void load(byte[] frame, int at) {
        int length = Frames.payloadLength(frame, at);
        System.arraycopy(frame, at + Frames.headerLength(frame, at), payload.array(), 0, length);
        Arrays.fill(payload.array(), length, LONGEST_PAYLOAD, (byte) 0);
        type = null;
        id = Frames.id(frame, at);
        system = frame[Frames.sequenceAt(frame, at) + 1] & 0xFF;
        component = frame[Frames.sequenceAt(frame, at) + 2] & 0xFF;
    }

    /** Whether it is of a type. Once that is so, its fields can be read. */
    public boolean is(MessageType wanted) {
        if (id == wanted.id()) {
            type = wanted;
        }
        return id == wanted.id();
    }

    /** Its message id. */
    public int id() {
        return id;
    }

    /** The sender's system. */
    public int system() {
        return system;
    }

    /** The sender's component. */
    public int component() {
        return component;
    }

    /** The payload, at its full length. */
    public ByteBuffer payload() {
        return payload;
    }

    /** A field's place in the payload. */
    public Field field(String name) {
        return type().field(name);
    }

    /** A whole number, or a float's raw bits. */
    public long whole(String name) {
        return field(name).bits(payload, 0);
    }

    /** A number. */
    public float real(String name) {
        return real(name, 0);
    }

    /** An item of an array. */
    public float real(String name, int index) {
        return (float) field(name).value(payload, index);
    }

    /** A text. This one allocates. */
    public String text(String name) {
        return field(name).text(payload);
    }

    /** Sets a number. */
    public Message set(String name, double value) {
        return set(name, 0, value);
    }

    /** Sets an item of an array. */
    public Message set(String name, int index, double value) {
        field(name).put(payload, index, value);
        return this;
    }

    /** Sets all bits of a whole number, or a float's raw bits. */
    public Message setBits(String name, long bits) {
        field(name).putBits(payload, 0, bits);
        return this;
    }

    /** Sets an ASCII text, cut to the field's length. */
    public Message setText(String name, String text) {
        Field field = field(name);
        for (int i = 0; i < Math.min(field.count(), text.length()); i++) {
            field.putBits(payload, i, text.charAt(i));
        }
        return this;
    }

    MessageType type() {
        return Objects.requireNonNull(type, "ask whether a message is of a type before reading it");
    }
}
