package dev.midge.actuators.mavlink.transport;

import dev.midge.actuators.bus.Serial;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A serial port, which is opened again after it has been unplugged. */
final class SerialTransport implements Transport {
    private final Path path;
    private final int baud;
    private final byte[] received = new byte[2048];
    private volatile @Nullable Serial port;

    SerialTransport(Path path, int baud) throws IOException {
        this.path = path;
        this.baud = baud;
        port = new Serial(path, baud);
    }

    @Override
    public boolean read(ByteBuffer into) throws IOException {
        Serial open = port;
        if (open == null) {
            open = new Serial(path, baud);
            port = open;
        }
        int count = open.read(received);
        into.put(received, 0, count);
        return count == 0;
    }

    @Override
    public void write(ByteBuffer from) throws IOException {
        Serial open = port;
        if (open != null) {
            open.write(from.array(), from.limit());
        }
    }

    @Override
    public void reset() {
        Serial open = port;
        port = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public void close() {
        reset();
    }
}
