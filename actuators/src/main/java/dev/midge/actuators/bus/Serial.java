package dev.midge.actuators.bus;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** A serial port. Reads and writes may block, so they stay off the loop's thread, and they do not allocate. */
public final class Serial implements Closeable {
    /** The library rounds time-outs to this. */
    private static final int READ_TIMEOUT_MILLIS = 100;

    private static final long SHUTDOWN_PATIENCE_NANOS = 10_000_000_000L;
    private static final Set<Serial> OPEN = ConcurrentHashMap.newKeySet();

    private static final AtomicBoolean HOOKED = new AtomicBoolean();

    private final SerialPort port;
    private final Path path;

    /** Opens a port at 8N1. */
    public Serial(Path path, int baud) throws IOException {
        this(path, baud, false);
    }

    /** Opens a port at 8N1, or with {@code even} at 8E2. */
    public Serial(Path path, int baud, boolean even) throws IOException {
        this.path = path;
        if (!Files.exists(path)) {
            throw new IOException("there is no " + path + "; plug the device in, or enable the UART in config.txt");
        }
        try {
            port = SerialPort.getCommPort(path.toRealPath().toString());
        } catch (SerialPortInvalidPortException | LinkageError e) {
            throw new IOException("cannot use " + path + " as a serial port: " + e.getMessage(), e);
        }
        port.setComPortParameters(
                baud,
                8,
                even ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
                even ? SerialPort.EVEN_PARITY : SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
        if (!port.openPort()) {
            throw new IOException("cannot open " + path + " (error " + port.getLastErrorCode()
                    + "); join the group dialout, and stop any other program on it");
        }
        OPEN.add(this);
        if (!HOOKED.getAndSet(true)) {
            SerialPort.addShutdownHook(new Thread(Serial::awaitClosing));
        }
    }

    /** On SIGTERM the library closes every port once this returns, and an autopilot's stop has yet to go out. */
    private static void awaitClosing() {
        long start = System.nanoTime();
        while (!OPEN.isEmpty() && System.nanoTime() - start < SHUTDOWN_PATIENCE_NANOS) {
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** Whether the library's native code loads here. */
    public static boolean nativeLoads() {
        try {
            SerialPort.getCommPorts();
            return true;
        } catch (LinkageError e) {
            return false;
        }
    }

    /** Reads what has arrived, waiting up to 100 ms for the first byte, and returns how much that is. */
    public int read(byte[] into) throws IOException {
        int count = port.readBytes(into, into.length);
        if (count < 0 || (count == 0 && port.bytesAvailable() < 0)) {
            throw new IOException(path + " has gone");
        }
        return count;
    }

    /** Writes the first bytes of an array. */
    public void write(byte[] bytes, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = port.writeBytes(bytes, length - done, done);
            if (count < 0) {
                throw new IOException(path + " has gone");
            }
            if (count == 0) {
                LockSupport.parkNanos(1_000_000);
            }
            done += count;
        }
    }

    @Override
    public void close() {
        OPEN.remove(this);
        port.closePort();
    }
}
