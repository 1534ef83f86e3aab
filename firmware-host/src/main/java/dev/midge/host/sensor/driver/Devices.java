package dev.midge.host.sensor.driver;

import dev.midge.dft.config.Catalogue;
import dev.midge.host.sensor.DeviceType;
import dev.midge.host.sensor.SensorType;
import java.util.List;

/** The catalogue of input devices. */
public final class Devices {
    /** All kinds. */
    public static final Catalogue<DeviceType> CATALOGUE = new Catalogue<>(
            "device",
            List.of(
                    CameraDevices.RPICAM,
                    CameraDevices.V4L2,
                    CameraDevices.WEBCAM,
                    CameraDevices.VIDEO,
                    Mpu6050.TYPE,
                    Bmp280.TYPE,
                    Ads1115.TYPE,
                    TfMini.TYPE,
                    Nmea.TYPE,
                    Switch.TYPE,
                    Gamepad.TYPE,
                    Crsf.TYPE,
                    Sbus.TYPE,
                    Ibus.TYPE));

    /** All kinds of sensor, with those that a driver declares. */
    public static final Catalogue<SensorType> SENSORS = SensorType.CATALOGUE.with(CATALOGUE.entries().stream()
            .flatMap(device -> device.delivers().stream())
            .distinct()
            .filter(kind -> !SensorType.CATALOGUE.entries().contains(kind))
            .toList());

    private Devices() {}
}
