package dev.midge.host.sensor.driver;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.board.Gpio;
import dev.midge.actuators.board.SysfsFile;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.host.sensor.Clock;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.Driver;
import dev.midge.host.sensor.SensorType;
import java.io.IOException;
import java.util.List;

/** A switch on a GPIO. */
record Switch(SysfsFile pin, boolean pressedWhenHigh) implements Driver {
    private static final Param<Integer> PIN = Gpio.param("pin", "Its GPIO, which needs a pull-up.");
    private static final Param<Boolean> HIGH = Param.flag(
                    "pressed-when-high",
                    "True for a closed switch to ground that opens when pressed, so that a broken wire stops the vehicle too.")
            .orElse("true");

    static final DeviceType TYPE = new DeviceType(
            new Schema(
                    "gpio",
                    "A `stop-switch` or a `bumper` on a pin.",
                    PIN,
                    HIGH,
                    DeviceType.RATE.orElse("200Hz"),
                    DeviceType.LATENCY.orElse("0")),
            List.of(SensorType.STOP_SWITCH, SensorType.BUMPER),
            keys -> List.of(BoardSettings.pin(keys.get(PIN))),
            (keys, sensor, buses) ->
                    DeviceType.polled(new Switch(buses.gpio().input(keys.get(PIN)), keys.get(HIGH)), keys));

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
