package dev.midge.host.driver;

import dev.midge.actuators.bus.SysfsFile;
import dev.midge.host.loop.Clock;
import java.io.IOException;

/** A switch on a GPIO. */
public record Switch(SysfsFile pin, boolean pressedWhenHigh) implements Driver {
    @Override
    public boolean read(float[] values, Clock clock) throws IOException {
        int level = pin.readFirst();
        values[0] = (level == '1') == pressedWhenHigh ? 1 : 0;
        return level == '0' || level == '1';
    }

    @Override
    public void close() throws IOException {
        pin.close();
    }
}
