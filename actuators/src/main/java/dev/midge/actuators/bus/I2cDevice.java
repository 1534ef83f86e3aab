package dev.midge.actuators.bus;

import java.io.Closeable;
import java.io.IOException;

/** One chip on an I2C bus. Transfers block, so they stay off the loop's thread, and they do not allocate. */
public interface I2cDevice extends Closeable {
    /** Sends a register's address, {@code bytes[0]}, and then the rest of the first {@code length} bytes. */
    void write(byte[] bytes, int length) throws IOException;

    /** Reads from the register that was addressed last. */
    void read(byte[] into, int length) throws IOException;

    /** Reads from a register onwards. */
    default void read(int register, byte[] into, int length) throws IOException {
        into[0] = (byte) register;
        write(into, 1);
        read(into, length);
    }

    /** Reads one register, through the caller's buffer. */
    default int get(int register, byte[] buffer) throws IOException {
        read(register, buffer, 1);
        return buffer[0] & 0xFF;
    }

    /** Writes one register, through the caller's buffer. */
    default void set(int register, int value, byte[] buffer) throws IOException {
        buffer[0] = (byte) register;
        buffer[1] = (byte) value;
        write(buffer, 2);
    }
}
