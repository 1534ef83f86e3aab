package dev.midge.actuators.bus;

import com.pi4j.library.linuxfs.LinuxFile;
import dev.midge.actuators.board.BoardSettings;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens chips on a Linux I2C bus. A folder may stand in for the bus, with a file of registers for each address. */
public final class I2c {
    private static final long SET_ADDRESS = 0x0703;

    private I2c() {}

    /** Opens a chip on a bus such as /dev/i2c-1. */
    public static I2cDevice open(Path bus, int address) throws IOException {
        if (Files.isDirectory(bus)) {
            Path registers = bus.resolve(BoardSettings.hex(address));
            if (!Files.exists(registers)) {
                throw new IOException("nothing answers at " + registers);
            }
            return new Device(new RandomAccessFile(registers.toFile(), "rw"), true);
        }
        if (!Files.exists(bus)) {
            throw new IOException("there is no " + bus + "; add dtparam=i2c_arm=on to config.txt and reboot");
        }
        if (!Files.isWritable(bus)) {
            throw new IOException("no permission for " + bus + "; join the group i2c");
        }
        if (!nativeLoads()) {
            throw new IOException(
                    "Pi4J's I2C library does not load on this " + System.getProperty("os.arch") + " machine");
        }
        LinuxFile file = new LinuxFile(bus.toString(), "rw");
        try {
            file.ioctl(SET_ADDRESS, address);
        } catch (IOException e) {
            file.close();
            throw e;
        }
        return new Device(file, false);
    }

    /** Whether Pi4J's native library loads here; it does only on ARM. */
    public static boolean nativeLoads() {
        try {
            return LinuxFile.wordSize > 0;
        } catch (LinkageError e) {
            return false;
        }
    }

    private record Device(RandomAccessFile file, boolean standIn) implements I2cDevice {
        @Override
        public void write(byte[] bytes, int length) throws IOException {
            if (standIn) {
                file.seek(bytes[0] & 0xFF);
                file.write(bytes, 1, length - 1);
            } else {
                file.write(bytes, 0, length);
            }
        }

        @Override
        public void read(byte[] into, int length) throws IOException {
            file.readFully(into, 0, length);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
