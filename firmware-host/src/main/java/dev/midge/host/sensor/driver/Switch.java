package dev.midge.host.sensor.driver;

import dev.midge.actuators.board.SysfsFile;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.Driver;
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
